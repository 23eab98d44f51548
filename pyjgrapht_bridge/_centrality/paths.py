"""Centralities that add up the traffic on shortest paths."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Any

from .._core import checks
from .._core.arrays import numpy_doubles
from .._core.builders import build
from .._core.calls import Progress, run_java
from .._core.graph import Graph, GraphLike, prepare
from .._core.unimported import is_instance
from .common import MAX_STEPS, affordable_scores, by_label, draw, java_vertices, with_common_docs


def betweenness_algorithm(
    java_graph: Any, execution: Any, sample: list[int] | None, normalized: bool, endpoints: bool
) -> Any:
    return build(
        ".scoring.BetweennessScoring",
        java_graph,
        execution,
        normalized=bool(normalized),
        endpoints=bool(endpoints),
        sources=java_vertices(sample),
    )


def load_algorithm(
    java_graph: Any, execution: Any, sample: list[int] | None, normalized: bool, cutoff: float
) -> Any:
    return build(
        ".scoring.TrafficLoad",
        java_graph,
        execution,
        normalized=bool(normalized),
        cutoff=cutoff,
        destinations=java_vertices(sample),
    )


def checked_cutoff(cutoff: float | None) -> float:
    return math.inf if cutoff is None or cutoff == math.inf else checks.number("cutoff", cutoff)


@with_common_docs
def betweenness_centrality(
    G: GraphLike,
    *,
    k: int | None = None,
    normalized: bool = True,
    weight: Hashable | None = None,
    endpoints: bool = False,
    seed: int = 0,
    max_steps: int = MAX_STEPS,
    threads: int | None = None,
    progress: Progress = False,
) -> dict[Hashable, float]:
    """Return the share of shortest paths that pass through each vertex.

    A weight is a length. Parallel edges count as one edge of their least length.

    Parameters
    ----------
    G : graph
    k : int, optional
        Estimate from this many sources. They are the ones that networkx draws with the same seed.
    normalized : bool
        Divide by the number of pairs of vertices.
    endpoints : bool
        Count a path for its two ends as well.
    max_steps : int
        Refuse if the searches could visit more vertices and edges than this in all.
    {common}

    References
    ----------
    U. Brandes, "A Faster Algorithm for Betweenness Centrality", Journal of Mathematical Sociology
    25(2), 2001.

    Examples
    --------
    >>> betweenness_centrality([(1, 2), (2, 3), (3, 4)], normalized=False)
    {1: 0.0, 2: 2.0, 3: 2.0, 4: 0.0}
    """
    graph, java_graph = prepare(G, weight)
    sample = draw(graph, k, seed)

    def work(execution: Any) -> dict[Hashable, float]:
        algorithm = betweenness_algorithm(java_graph, execution, sample, normalized, endpoints)
        return by_label(graph, affordable_scores(algorithm, max_steps))

    return run_java(work, threads, progress)


@with_common_docs
def edge_betweenness_centrality(
    G: GraphLike,
    *,
    k: int | None = None,
    normalized: bool = True,
    weight: Hashable | None = None,
    seed: int = 0,
    max_steps: int = MAX_STEPS,
    threads: int | None = None,
    progress: Progress = False,
) -> dict[tuple[Hashable, ...], float]:
    """Return the share of shortest paths that use each edge.

    A weight is a length. An edge is ``(u, v)``, or ``(u, v, key)`` in a multigraph, where the
    shortest of parallel edges share one score equally.

    Parameters
    ----------
    G : graph
    k : int, optional
        Estimate from this many sources. They are the ones that networkx draws with the same seed.
    normalized : bool
        Divide by the number of pairs of vertices.
    max_steps : int
        Refuse if the searches could visit more vertices and edges than this in all.
    {common}

    References
    ----------
    U. Brandes, "On Variants of Shortest-Path Betweenness Centrality and their Generic Computation",
    Social Networks 30(2), 2008.

    Examples
    --------
    >>> edge_betweenness_centrality([(1, 2), (2, 3), (3, 4)], normalized=False)
    {(1, 2): 3.0, (2, 3): 4.0, (3, 4): 3.0}
    """
    graph, java_graph = prepare(G, weight)
    sample = draw(graph, k, seed)

    def work(execution: Any) -> Any:
        algorithm = build(
            ".scoring.EdgeBetweennessScoring",
            java_graph,
            execution,
            normalized=bool(normalized),
            sources=java_vertices(sample),
        )
        return numpy_doubles(affordable_scores(algorithm, max_steps)).tolist()

    return dict(zip(_edge_names(G, graph), run_java(work, threads, progress), strict=True))


def _edge_names(G: GraphLike, graph: Graph) -> Iterable[tuple[Hashable, ...]]:
    if is_instance(G, "networkx", "MultiGraph"):
        return list(G.edges(keys=True))
    label, edges = graph.nodes.__getitem__, graph._edges
    ends = zip(map(label, edges.sources.tolist()), map(label, edges.targets.tolist()), strict=True)
    if not graph.is_multigraph():
        return ends
    # Parallel edges are numbered from 0, as to_networkx() numbers them.
    names: list[tuple[Hashable, ...]] = []
    earlier: Counter[Hashable] = Counter()
    for pair in ends:
        bundle = pair if graph.is_directed() else frozenset(pair)
        names.append((*pair, earlier[bundle]))
        earlier[bundle] += 1
    return names


@with_common_docs
def load_centrality(
    G: GraphLike,
    *,
    v: Hashable | None = None,
    cutoff: float | None = None,
    normalized: bool = True,
    weight: Hashable | None = None,
    k: int | None = None,
    seed: int = 0,
    max_steps: int = MAX_STEPS,
    threads: int | None = None,
    progress: Progress = False,
) -> Any:
    """Return the traffic through each vertex, when it splits equally among next hops.

    Every ordered pair sends one unit along its shortest paths. A weight is a length. This equals
    networkx's load on undirected graphs without weights. On a directed graph networkx gives the
    load of the reversed graph, and with weights it drops traffic at some ties.

    Parameters
    ----------
    G : graph
    v : vertex, optional
        Return the load of this vertex only, as a number.
    cutoff : float, optional
        Pairs that are farther apart than this send nothing.
    normalized : bool
        Divide by the number of ordered pairs of other vertices.
    k : int, optional
        Estimate from this many destinations.
    max_steps : int
        Refuse if the searches could visit more vertices and edges than this in all.
    {common}

    Returns
    -------
    dict, or float if ``v`` is given

    References
    ----------
    K.-I. Goh, B. Kahng and D. Kim, "Universal Behavior of Load Distribution in Scale-Free
    Networks", Physical Review Letters 87, 2001.

    Examples
    --------
    >>> grid = [(1, 2), (2, 3), (4, 5), (5, 6), (1, 4), (2, 5), (3, 6)]
    >>> load_centrality(grid, normalized=False)
    {1: 1.75, 2: 6.5, 3: 1.75, 4: 1.75, 5: 6.5, 6: 1.75}
    """
    graph, java_graph = prepare(G, weight)
    sample, longest = draw(graph, k, seed), checked_cutoff(cutoff)
    if v is not None:
        graph.index(v)

    def work(execution: Any) -> dict[Hashable, float]:
        algorithm = load_algorithm(java_graph, execution, sample, normalized, longest)
        return by_label(graph, affordable_scores(algorithm, max_steps))

    loads = run_java(work, threads, progress)
    return loads if v is None else loads[v]
