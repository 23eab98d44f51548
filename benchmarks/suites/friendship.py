"""Conversion from networkx, and communities from friendship groups and personas."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..peers import NETWORKIT_LFM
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

    job = "friendship_groups, two threads"
    for dataset in bench.datasets(job, *LARGE):
        two, one = (
            Contender("one thread", Dataset.ours, partial(pjb.friendship_groups, threads=threads))
            for threads in (2, 1)
        )
        bench.compare(job, dataset, two, one)

    job = "ego_splitting"
    splitting = partial(pjb.ego_splitting, threads=bench.threads)
    ours = Contender("ours", Dataset.ours, splitting, lambda _, found: f"{len(found)} communities")
    for dataset in bench.datasets(job, "com-dblp"):
        bench.compare(job, dataset, ours, NETWORKIT_LFM)
    # NetworKit's LFM gives no answer on these in 90 s.
    for dataset in bench.datasets(job, "loc-gowalla", "web-Stanford"):
        bench.compare(job, dataset, replace(ours, warm=False))
