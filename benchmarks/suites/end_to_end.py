"""From a networkx graph to sets of its vertices, and the command from a cold start."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..peers import igraph_leiden, networkit_louvain
from ..timing import Contender


def _as_sets(graph: Any, labels: list[int]) -> Any:
    import networkx

    return list(networkx.utils.groups(dict(zip(graph, labels, strict=True))).values())


def _through_igraph(graph: Any) -> Any:
    import igraph

    return _as_sets(graph, igraph_leiden(igraph.Graph.from_networkx(graph)).membership)


def _through_networkit(graph: Any) -> Any:
    import networkit

    return _as_sets(graph, networkit_louvain(networkit.nxadapter.nx2nk(graph)).getVector())


def _through_networkit_arrays(graph: Any) -> Any:
    """What a user could write in place of NetworKit's converter, if there are no weights."""
    index = dict(zip(graph, range(len(graph)), strict=True))
    ends = np.fromiter(map(index.__getitem__, chain.from_iterable(graph.edges())), np.int32)
    converted = Dataset("", len(graph), ends.reshape(-1, 2)).networkit()
    return _as_sets(graph, networkit_louvain(converted).getVector())


def _after_importing(module: str) -> Callable[[Dataset], Any]:
    def prepare(dataset: Dataset) -> Any:
        __import__(module)
        return dataset.networkx()

    return prepare


def _process(name: str, *words: str) -> Contender:
    command = partial(subprocess.run, check=True, capture_output=True)
    return Contender(name, lambda _: [sys.executable, *words], command)


def run(bench: Bench) -> None:
    def ours(method: str) -> Contender:
        detect = partial(pjb.detect, method=method, threads=bench.threads)
        return Contender("ours", Dataset.networkx, lambda graph: list(detect(graph)))

    networkit = Contender("NetworKit PLM", _after_importing("networkit"), _through_networkit)
    igraph = Contender("igraph Leiden", _after_importing("igraph"), _through_igraph)
    by_arrays = replace(networkit, name="PLM, custom converter", run=_through_networkit_arrays)
    for dataset in bench.datasets("from networkx", *LARGE):
        louvain, leiden, custom, *routes = bench.measure_together(
            dataset, ours("louvain"), ours("leiden"), by_arrays, networkit, igraph
        )
        first = bench.measure(replace(ours("louvain"), warm=False), dataset)
        ranked = sorted(
            zip((networkit.name, igraph.name), routes, strict=True),
            key=lambda route: (route[1].failure is not None, route[1].seconds),
        )
        bench.report("networkx to louvain", dataset, louvain, *ranked[0])
        bench.report("the same, first call", dataset, first, *ranked[0])
        bench.report("networkx to leiden", dataset, leiden, *ranked[0])
        bench.report("networkx to louvain", dataset, louvain, by_arrays.name, custom)

    for dataset in bench.datasets("command", "karate"):
        path = str(bench.data / "graphs" / "karate.txt.gz")
        command = _process("ours", "-m", "pyjgrapht_bridge", "detect", path)
        bare = _process("a bare JVM", "-c", "import jpype; jpype.startJVM()")
        whole, least = (m.seconds for m in bench.measure_together(dataset, command, bare))
        times = {"the command on karate": f"{whole:.3f} s", bare.name: f"{least:.3f} s"}
        bench.row(times | {"ratio": f"{whole / least:.2f}"})
