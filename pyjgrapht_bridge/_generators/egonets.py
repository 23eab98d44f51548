"""The subgraphs around single vertices.

They are networkx graphs, and making one takes far longer than finding its vertices. So there is
nothing for Java to speed up, and no JVM is started.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import islice
from typing import TYPE_CHECKING, Any

from .._core import checks
from .._core.graph import Graph, GraphLike
from .._core.unimported import is_instance

if TYPE_CHECKING:
    import networkx as nx


def egonet(G: GraphLike, ego: Hashable, *, radius: int = 1, include_ego: bool = True) -> nx.Graph:
    """Return the subgraph induced by the vertices within some hops of one vertex.

    A directed graph is followed along outgoing edges. Weights do not count as distance. On a
    networkx graph or a :class:`Graph`, only the edges of the egonet's own vertices are read; a
    ``Graph`` indexes its edges at the first call.

    Parameters
    ----------
    G : graph
    ego : vertex
    radius : int
        The most hops from the ego.
    include_ego : bool
        Whether the ego itself is part of the result.

    Returns
    -------
    networkx graph
        A copy. From a networkx graph it has the same class and all attributes.

    Examples
    --------
    >>> sorted(egonet([(1, 2), (2, 3), (3, 4)], 2).edges)
    [(1, 2), (2, 3)]
    """
    (found,) = egonets(G, [ego], radius=radius, include_ego=include_ego).values()
    return found


def egonets(
    G: GraphLike,
    nodes: Iterable[Hashable] | None = None,
    *,
    radius: int = 1,
    include_ego: bool = True,
) -> dict[Hashable, nx.Graph]:
    """Return a dict from each of some vertices to its :func:`egonet`, converting ``G`` only once.

    ``nodes`` are the egos, by default all vertices. The other parameters are those of ``egonet``.

    Examples
    --------
    >>> {ego: list(net) for ego, net in egonets([(1, 2), (2, 3), (3, 4)], [1, 3]).items()}
    {1: [1, 2], 3: [2, 3, 4]}
    """
    radius = checks.integer("radius", radius)
    if isinstance(nodes, str | bytes) or not isinstance(nodes, Iterable | None):
        raise TypeError(f"nodes must be a collection of vertices, not {nodes!r}; see egonet")
    is_networkx = is_instance(G, "networkx", "Graph")
    graph = G if is_networkx or isinstance(G, Graph) else Graph(G, signed=True)
    egos = list(graph if nodes is None else nodes)
    for ego in egos:
        if ego not in graph:
            raise ValueError(f"the vertex {ego!r} is not in the graph")
    extract = _from_networkx if is_networkx else _from_graph
    return {ego: extract(graph, ego, radius, include_ego) for ego in egos}


def _from_graph(graph: Graph, ego: Hashable, radius: int, include_ego: bool) -> nx.Graph:
    centre = graph.index(ego)
    vertices = graph._incidence.within(centre, radius)
    if not include_ego:
        vertices = vertices[vertices != centre]
    return graph._part_as_networkx(vertices, graph._incidence.edges_among(vertices))


def _from_networkx(G: Any, ego: Hashable, radius: int, include_ego: bool) -> nx.Graph:
    rows = G._adj
    inside, frontier = {ego: None}, [ego]
    for _ in range(radius):
        frontier = list({v: None for u in frontier for v in rows[u] if v not in inside})
        if not frontier:
            break
        inside.update(dict.fromkeys(frontier))
    if not include_ego:
        del inside[ego]
    vertices = _in_order(G, inside)

    result = G.__class__()
    result.graph.update(G.graph)
    result.add_nodes_from((vertex, G.nodes[vertex]) for vertex in vertices)
    is_directed, is_multigraph = G.is_directed(), G.is_multigraph()
    edges: list[tuple[Any, ...]] = []
    for u in vertices:
        row = rows[u]
        # A hub's row is searched for the vertices, not read through.
        for v in row if len(row) <= 4 * len(vertices) else filter(row.__contains__, vertices):
            if v in inside and is_multigraph:
                edges += ((u, v, key, data) for key, data in row[v].items())
            elif v in inside:
                edges.append((u, v, row[v]))
        if not is_directed:
            del inside[u]  # All its edges are listed.
    result.add_edges_from(edges)
    return result


def _in_order(G: Any, inside: dict[Hashable, None]) -> list[Hashable]:
    """Return vertices in the graph's order if a short scan tells it, or else as they were found."""
    scanned = [vertex for vertex in islice(G, 1000 + 20 * len(inside)) if vertex in inside]
    return scanned if len(scanned) == len(inside) else list(inside)
