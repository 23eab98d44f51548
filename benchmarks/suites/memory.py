"""The peak memory of generating a long edge list, of reading it and of finding its communities."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender

_PATIENCE_SECONDS = 1200


def _generate(vertices: int, path: Path) -> None:
    pjb.write_graph(pjb.lfr_graph(vertices, mu=0.3)[0], path)


def _measure(bench: Bench, millions: int, path: Path) -> None:
    """Run each job on an LFR graph of mean degree 20, in a new process."""
    edges = millions * 10**6
    nothing = Dataset(f"{millions}M edges", 0, np.empty((0, 2), np.int32))
    jobs: dict[str, Callable[[Path], Any]] = {
        "generate lfr": partial(_generate, edges // 10),
        "read_graph": pjb.read_graph,
        "read and detect": lambda path: pjb.detect(pjb.read_graph(path), threads=bench.threads),
    }
    for job, work in jobs.items():
        # A tight heap would hide what the collector takes when it is free to.
        ours = Contender(
            job, lambda _: path, work, warm=False, heap="12g", timeout=_PATIENCE_SECONDS
        )
        found = bench.measure(ours, nothing)
        each = f"{found.peak_megabytes * 2**20 / edges:.0f}"
        bench.row({"job": job, "graph": nothing.name, "ours": found, "peak bytes an edge": each})


def run(bench: Bench) -> None:
    for millions in (5, 50):
        if bench.wants("memory", f"{millions}M edges"):
            with tempfile.TemporaryDirectory() as folder:
                _measure(bench, millions, Path(folder) / "edges.txt")
