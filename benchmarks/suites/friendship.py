"""Conversion from networkx, and communities from friendship groups."""

from __future__ import annotations

from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..timing import Contender


def _to_igraph(graph: Any) -> Any:
    import igraph

    return igraph.Graph.from_networkx(graph)


def run(bench: Bench) -> None:
    for dataset in bench.datasets("Graph(G)", "com-dblp"):
        ours = Contender("ours", Dataset.networkx, lambda G: pjb.Graph(G).java.undirected())
        bench.compare("Graph(G)", dataset, ours, Contender("igraph", Dataset.networkx, _to_igraph))

    job = "overlapping_clustering"
    clustering = partial(pjb.overlapping_clustering, threads=bench.threads)
    ours = Contender("ours", Dataset.ours, clustering)
    per_edge = {}
    for dataset in bench.datasets(job, *LARGE):
        mine = bench.measure(ours, dataset)
        per_edge[dataset.name] = f"{1e9 * mine.seconds / len(dataset.edges):.0f} ns"
    if per_edge:
        bench.row({"time per edge": job} | per_edge)

    job = "friendship_groups"
    for dataset in bench.datasets(job, *LARGE):
        two, one = (
            Contender("one thread", Dataset.ours, partial(pjb.friendship_groups, threads=threads))
            for threads in (2, 1)
        )
        bench.compare(f"{job}, two threads", dataset, two, one)
