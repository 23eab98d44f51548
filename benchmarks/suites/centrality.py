"""Exact centralities beside their peers, and on two threads against one."""

from __future__ import annotations

from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender

_GRAPHS = ("as20000102", "ca-HepTh", "facebook_combined")


def _rustworkx_graph(dataset: Dataset) -> Any:
    import rustworkx

    graph = rustworkx.PyGraph()
    graph.add_nodes_from(range(dataset.n))
    graph.add_edges_from_no_data([(u, v) for u, v in dataset.edges.tolist()])
    return graph


def _rustworkx_betweenness(graph: Any) -> Any:
    import rustworkx

    return rustworkx.betweenness_centrality(graph)


def run(bench: Bench) -> None:
    def ours(function: Any, threads: int = bench.threads) -> Contender:
        return Contender(f"threads={threads}", Dataset.ours, partial(function, threads=threads))

    def igraph(method: str) -> Contender:
        return Contender("igraph", Dataset.igraph, lambda G: getattr(G, method)(), warm=False)

    rustworkx = Contender("rustworkx", _rustworkx_graph, _rustworkx_betweenness, warm=False)
    for job, peers in {
        "betweenness_centrality": [igraph("betweenness"), rustworkx],
        "closeness_centrality": [igraph("closeness")],
    }.items():
        for dataset in bench.datasets(job, *_GRAPHS):
            bench.compare(job, dataset, ours(getattr(pjb, job)), *peers)

    for function, graph in [
        (pjb.betweenness_centrality, "ca-HepTh"),
        (pjb.load_centrality, "ca-HepTh"),
        (pjb.closeness_centrality, "as-caida20071105"),
        (pjb.hyperbolic_load_centrality, "as20000102"),
    ]:
        job = f"{function.__name__}, two threads"
        for dataset in bench.datasets(job, graph):
            bench.compare(job, dataset, ours(function, 2), ours(function, 1))
