"""Communities of edges, and the line graphs on which they are found."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from ..._core import checks
from ..._core.arrays import numpy_ints
from ..._core.builders import build
from ..._core.calls import Progress, run_java
from ..._core.collector import making_many_objects
from ..._core.communities import Communities, from_cover
from ..._core.detection import java_constant
from ..._core.graph import Graph, GraphLike, from_compact, prepare
from ..._core.jvm import java_class
from ..._core.registry import detection_method

if TYPE_CHECKING:
    import networkx as nx


def _java_kind(kind: str) -> Any:
    return java_constant(
        ".graph.LineGraph$Kind", checks.choice("kind", kind, ("C", "D", "E", "E1"))
    )


def _pairs(graph: Graph, links: Any) -> list[tuple[Hashable, Hashable]]:
    labels, ends = np.fromiter(graph.nodes, object, len(graph)), numpy_ints(links.ends())
    return list(zip(labels[ends[0::2]].tolist(), labels[ends[1::2]].tolist(), strict=True))


def line_graph(
    G: GraphLike, *, kind: Literal["C", "D", "E", "E1"] = "D", max_entries: int = 10_000_000
) -> nx.Graph:
    """Return one of Evans and Lambiotte's weighted line graphs.

    Its vertices are the adjacent pairs ``(u, v)``, with u before v in the graph. A loop's weight is
    half the matrix's diagonal entry, since degrees count it twice.

    Parameters
    ----------
    G : graph
    kind : {"C", "D", "E", "E1"}
        With incidence matrix B and degrees k: C = BᵀB and D = Bᵀ diag(1/(k-1)) B, both without
        the diagonal; E = Bᵀ diag(1/k) B; E1 = E·E - E.
    max_entries : int
        Refuse if the matrix may have more entries than this. A hub makes it quadratic.

    Examples
    --------
    >>> list(line_graph([(1, 2), (2, 3)]).edges(data="weight"))
    [((1, 2), (2, 3), 1.0)]
    """
    arguments = _java_kind(kind), checks.limit("max_entries", max_entries)
    graph, java_graph = prepare(G, None)

    def work(execution: Any) -> Graph:
        generator = java_class(".generate.WeightedLineGraphGenerator")(
            java_graph, *arguments, execution
        )
        return from_compact(generator.generateCompact(), _pairs(graph, generator.getLinks()))

    return run_java(work).to_networkx()


@detection_method("overlapping", weights="ignored", loops="ignored", limit="`max_steps`, for E1")
def link_communities(
    G: GraphLike,
    *,
    kind: Literal["C", "D", "E", "E1"] = "D",
    resolution: float = 1,
    max_steps: int = 20_000_000,
    seed: int = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Communities:
    """Partition the edges by modularity on a line graph; a vertex joins those of its edges.

    ``details["edge_labels"]`` maps each adjacent pair, u before v in the graph, to the position of
    its community. ``details["shares"]`` maps each vertex to its share of edges in each position.

    Parameters
    ----------
    G : graph
    kind : {"C", "D", "E", "E1"}
        Which :func:`line_graph`. It is never built, so hubs cost no memory.
    resolution : float
        Above 1 favours smaller communities, below 1 larger ones.
    max_steps : int
        For E1, refuse a graph whose squared degrees sum to more than this.
    {common}

    References
    ----------
    T. S. Evans and R. Lambiotte, "Line graphs, link partitions, and overlapping communities",
    Physical Review E 80, 016105, 2009.

    Examples
    --------
    >>> found = link_communities([(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)])
    >>> found.to_lists(), found.details["shares"][3], found.details["edge_labels"][4, 5]
    ([[1, 2, 3], [3, 4, 5]], {0: 0.5, 1: 0.5}, 1)
    """
    options = {
        "kind": _java_kind(kind),
        "resolution": checks.number("resolution", resolution),
        "max_steps": checks.limit("max_steps", max_steps),
        "seed": checks.seed(seed),
    }
    graph, java_graph = prepare(G, None)

    def work(execution: Any) -> tuple[Any, Any]:
        algorithm = build(".clustering.multilevel.LinkClustering", java_graph, execution, **options)
        return algorithm, algorithm.getShareTable()

    algorithm, table = run_java(work, threads, progress)
    labels = numpy_ints(algorithm.getLinkClusters()).tolist()
    vertices, positions, edges, degrees = map(numpy_ints, table)
    with making_many_objects():
        shares: list[dict[int, float]] = [{} for _ in graph]
        rows = zip(vertices.tolist(), positions.tolist(), (edges / degrees).tolist(), strict=True)
        for vertex, position, share in rows:
            shares[vertex][position] = share
        details = {
            "edge_labels": dict(zip(_pairs(graph, algorithm.getLinks()), labels, strict=True)),
            "shares": dict(zip(graph, shares, strict=True)),
        }
    # The table is by vertex, and the cover's rows are by community.
    own_shares = (edges / degrees)[np.argsort(positions, kind="stable")]
    return from_cover(graph, algorithm.getCover(), shares=own_shares, details=details)
