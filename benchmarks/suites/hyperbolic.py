"""Rigel's accuracy, hyperbolic load against exact and sampled load, and the relief of a hub."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from functools import partial
from statistics import median
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender

_JOB = "hyperbolic load"
_REAL_GRAPHS = (
    "as20000102",
    "facebook_combined",
    "oregon2_010526",
    "ca-HepTh",
    "as-caida20071105",
    "email-Enron",
    "loc-brightkite",
)
_SAMPLE = 500
# Above this size, hyperbolic load is estimated from so many destinations and its time scaled up.
_MOST_VERTICES, _DESTINATIONS = 30_000, 5000


def _barabasi_albert(n: int, links: int, seed: int = 0) -> Dataset:
    import networkx as nx

    edges = np.array(nx.barabasi_albert_graph(n, links, seed).edges, np.int32)
    return Dataset(f"BA-{n}", n, edges)


def _datasets(bench: Bench) -> Iterator[Dataset]:
    for n in (5000, 10_000, 20_000):
        if bench.wants(_JOB, f"BA-{n}"):
            yield _barabasi_albert(n, 3)
    yield from bench.datasets(_JOB, *_REAL_GRAPHS)


def _timed(function: Callable[..., Any], graph: pjb.Graph, **options: Any) -> tuple[Any, float]:
    start = time.perf_counter()
    return function(graph, **options), time.perf_counter() - start


def _agreement(scores: dict[int, float], exact: dict[int, float]) -> str:
    """The share of the top k that both have: at 10, at 100, and the least from 7 to 100."""
    first, second = (sorted(each, key=each.__getitem__, reverse=True) for each in (scores, exact))
    shares = {k: len(set(first[:k]) & set(second[:k])) / k for k in range(7, 101)}
    return f"{shares[10]:.0%} / {shares[100]:.0%} / {min(shares.values()):.0%}"


def _compare_loads(graph: pjb.Graph, threads: int) -> dict[str, str]:
    small = _barabasi_albert(2000, 3).ours()
    for warm_up in (pjb.hyperbolic_load_centrality, pjb.load_centrality):
        warm_up(small, threads=threads)
    k = _DESTINATIONS if len(graph) > _MOST_VERTICES else None
    embedding, embedding_time = _timed(pjb.rigel_embedding, graph, threads=threads)
    quality = embedding.routing_quality(threads=threads)
    hyperbolic, hyperbolic_time = _timed(
        pjb.hyperbolic_load_centrality, graph, embedding=embedding, k=k, threads=threads
    )
    exact, exact_time = _timed(pjb.load_centrality, graph, threads=threads)
    sampled, sampled_time = _timed(pjb.load_centrality, graph, k=_SAMPLE, threads=threads)
    scaled = f"{hyperbolic_time * len(graph) / k:.3g} s*" if k else f"{hyperbolic_time:.3g} s"
    return {
        "distance error": f"{quality['distance_error']:.1%}",
        "routes delivered": f"{quality['delivery_rate']:.0%}",
        "traffic delivered": f"{hyperbolic.delivered:.0%}",
        "hyperbolic agrees": _agreement(hyperbolic, exact) + "*" * bool(k),
        "sampled agrees": _agreement(sampled, exact),
        "embedding": f"{embedding_time:.2g} s",
        "hyperbolic load": scaled,
        "exact load": f"{exact_time:.3g} s",
        "sampled load": f"{sampled_time:.2g} s",
    }


def _relieve_hubs(_: Any) -> dict[str, str]:
    reductions = []
    for seed in range(20):
        graph = _barabasi_albert(100, 5, seed).networkx()
        reductions.append(pjb.relieve_congestion(graph, [max(graph, key=graph.degree)]).reduction)
    figures = {"least": min(reductions), "median": median(reductions), "most": max(reductions)}
    return {f"{name} relief": f"{figure:.0%}" for name, figure in figures.items()}


def _report(bench: Bench, dataset: Dataset, figures: Callable[[Any], dict[str, str]]) -> None:
    contender = Contender("ours", Dataset.ours, figures, lambda _, cells: cells, warm=False)
    result = bench.measure(contender, dataset)
    bench.row({"graph": dataset.name} | (result.verdict or {"failure": result.failure}))


def run(bench: Bench) -> None:
    for dataset in _datasets(bench):
        _report(bench, dataset, partial(_compare_loads, threads=bench.threads))
    if bench.wants("relief", "BA-100"):
        _report(bench, _barabasi_albert(100, 5), _relieve_hubs)
