"""Loading an edge list of a million lines."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender

# How each kind of file spells an edge; all are in the form that igraph can read.
_LINES: dict[str, Callable[[int, int], str]] = {
    "integers": lambda u, v: f"{u} {v}\n",
    "names": lambda u, v: f"author_{u} author_{v}\n",
    "weights": lambda u, v: f"{u} {v} {(u + v) % 997 / 8}\n",
}


def _igraph(path: str) -> Any:
    import igraph

    return igraph.Graph.Read_Ncol(path, directed=False)


def _compare(bench: Bench, job: str, dataset: Dataset, path: Path) -> None:
    ours = Contender("ours", lambda _: path, pjb.read_graph)
    bench.compare(job, dataset, ours, Contender("igraph Read_Ncol", lambda _: str(path), _igraph))


def run(bench: Bench) -> None:
    for kind, line in _LINES.items():
        job = f"read_graph, {kind}"
        for dataset in bench.datasets(job, "com-dblp"):
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder) / "edges.txt"
                with path.open("w") as file:
                    file.writelines(map(line, *dataset.edges.T.tolist()))
                _compare(bench, job, dataset, path)
