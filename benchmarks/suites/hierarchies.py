"""The hierarchical methods beside igraph and CDlib, and the accuracy of distance quality."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender

_CONFERENCES = 12


def _score(graph: Any, found: Any) -> str:
    return f"Q {pjb.overlapping_modularity(graph, found):.4f}"


def _igraph(method: str, **options: Any) -> Contender:
    def run(graph: Any) -> Any:
        return getattr(graph, method)(**options).as_clustering()

    return Contender("igraph", Dataset.igraph, run, lambda _, found: f"Q {found.modularity:.4f}")


def _cdlib(method: str, **options: Any) -> Contender:
    def prepare(dataset: Dataset) -> Any:
        from cdlib import algorithms

        return partial(getattr(algorithms, method), dataset.networkx(), _CONFERENCES, **options)

    return Contender("CDlib", prepare, lambda call: call(), warm=False, timeout=60)


def run(bench: Bench) -> None:
    def ours(method: Callable[..., Any], **options: Any) -> Contender:
        call = partial(method, threads=bench.threads, **options)
        return Contender("ours", Dataset.ours, call, _score)

    def compare(job: str, graph: str, *contenders: Contender) -> None:
        for dataset in bench.datasets(job, graph):
            bench.compare(job, dataset, *contenders)

    betweenness = replace(_igraph("community_edge_betweenness"), warm=False)
    compare("girvan_newman", "jazz", ours(pjb.girvan_newman), betweenness)
    compare("walktrap", "facebook_combined", ours(pjb.walktrap), _igraph("community_walktrap"))
    greedy = ours(pjb.greedy_modularity)
    compare("greedy_modularity", "ca-HepTh", greedy, _igraph("community_fastgreedy"))
    compare("greedy_modularity", "com-dblp", replace(greedy, warm=False))
    compare("conga", "football", ours(pjb.conga, k=_CONFERENCES), _cdlib("conga"))
    congo = ours(pjb.conga, k=_CONFERENCES, horizon=2)
    compare("conga, horizon 2", "football", congo, _cdlib("congo", height=2))
    for graph in ("power", "ca-HepTh"):
        compare("conga, horizon 2", graph, replace(ours(pjb.conga, horizon=2), warm=False))
    _distance_quality(bench)


def _distance_quality(bench: Bench) -> None:
    graphs = ("karate", "dolphins", "football", "polbooks", "email-Eu-core", "facebook_combined")
    for dataset in bench.datasets("distance_quality", *graphs):

        def judge(graph: Any, found: Any, truth: Any = dataset.truth) -> str:
            accuracy = f"F1 {pjb.best_match_f1(found, truth):.3f}, " if truth else ""
            return f"{accuracy}{_score(graph, found)}, {len(found)} communities"

        contenders = [
            Contender(name, Dataset.ours, partial(pjb.detect, method=name), judge, warm=False)
            for name in ("distance_quality_clustering", "leiden")
        ]
        bench.compare("distance_quality", dataset, *contenders)
