"""The overlapping methods, the measures and the generator, at size."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..peers import NETWORKIT_LFM
from ..timing import Contender


def _count(graph: Any, found: Any) -> str:
    return f"{len(found)} communities"


def _networkx_cliques(graph: Any) -> Any:
    import networkx

    return list(networkx.community.k_clique_communities(graph, 4))


def run(bench: Bench) -> None:
    def ours(method: str, **options: Any) -> Contender:
        call = partial(pjb.detect, method=method, threads=bench.threads, **options)
        return Contender("ours", Dataset.ours, call, _count)

    job = "auto, lfm, overlapping_clustering"
    for dataset in bench.datasets(job, *LARGE):
        methods = job.split(", ")
        contenders = [replace(NETWORKIT_LFM, timeout=90), *map(ours, methods)]
        theirs, *results = bench.measure_together(dataset, *contenders)
        for method, mine in zip(methods, results, strict=True):
            bench.report(method, dataset, mine, NETWORKIT_LFM.name, theirs)

    job, cliques = "clique_percolation, k=4", ours("clique_percolation", k=4)
    for dataset in bench.datasets(job, "facebook-ego-0"):
        networkx = Contender("networkx", Dataset.networkx, _networkx_cliques, _count)
        bench.compare(job, dataset, cliques, networkx)
    once = [
        (job, cliques, ("email-Eu-core", "facebook-ego-1684", "facebook_combined", "com-dblp")),
        (
            "biclique_percolation, 3 by 3",
            ours("biclique_percolation", a=3, b=3),
            ("marvel-bipartite",),
        ),
        ("link_communities", ours("link_communities"), ("email-Enron", "loc-gowalla")),
        ("copra", ours("copra"), ("com-dblp",)),
    ]
    for job, contender, names in once:
        for dataset in bench.datasets(job, *names):
            bench.compare(job, dataset, replace(contender, warm=False))

    pairs = [(u, v) for u, v in combinations(range(75), 2) if u // 3 != v // 3]
    multipartite = Dataset("25 parts of 3", 75, np.array(pairs, np.int32))
    for k in (4, 6, 12, 25):
        if bench.wants(job := f"clique_percolation, k={k}, 1 GB", multipartite.name):
            attempt = Contender(
                "ours", Dataset.ours, partial(_answer_or_refusal, k=k), lambda _, said: said
            )
            bench.compare(job, multipartite, replace(attempt, warm=False, heap="1g"))
    _measures_and_generator(bench)


def _answer_or_refusal(graph: pjb.Graph, k: int) -> str:
    try:
        return _count(graph, pjb.clique_percolation(graph, k=k))
    except ValueError:
        return "refused"


def _measures_and_generator(bench: Bench) -> None:
    for measure in (pjb.overlapping_nmi, pjb.omega_index, pjb.best_match_f1):
        for dataset in bench.datasets(measure.__name__, "com-amazon"):
            contender = Contender(
                "ours",
                lambda dataset: pjb.lfm(dataset.ours()),
                partial(measure, truth=dataset.truth or []),
                _first_count,
            )
            bench.compare(measure.__name__, dataset, replace(contender, warm=False))
    if bench.wants("lfr_graph", "1M edges"):
        make = partial(pjb.lfr_graph, mu=0.3, overlapping_nodes=10_000)
        nothing = Dataset("1M edges", 100_000, np.empty((0, 2), np.int32))
        bench.compare("lfr_graph", nothing, Contender("ours", lambda d: d.n, make, warm=False))


def _first_count(found: Any, value: float) -> str:
    return f"{len(found)} communities against the truth"
