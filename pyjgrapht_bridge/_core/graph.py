"""A graph that is converted once and used many times."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from .arrays import Ints, java_doubles, java_view, numpy_doubles, numpy_ints
from .edges import EdgeList
from .incidence import Incidence
from .inputs import flatten, refuse_columns
from .inputs.frames import as_frame
from .inputs.labelled_matrices import from_labelled_matrix
from .inputs.matrices import from_matrix, is_sparse
from .jvm import java_class, start, translated_errors

if TYPE_CHECKING:
    import networkx as nx

# Whatever Graph() accepts.
GraphLike: TypeAlias = Any


class Graph:
    """An immutable copy of a graph, ready for any number of computations.

    Every function converts its input by itself; make a ``Graph`` to pay for that only once.

    Parameters
    ----------
    G : graph, table, array, iterable of pairs, or scipy sparse matrix
        A graph of networkx, igraph, NetworKit or rustworkx, or a ``Graph``; a pandas, polars or
        Arrow table with a row for each edge; an array or iterable of ``(u, v)`` or
        ``(u, v, weight)``. A repeated pair is a parallel edge.
    weight : hashable or None
        The edge attribute or column that holds the weight, 1 where it is absent. None ignores
        weights.
    directed : bool, optional
        Whether the edges have a direction. By default another library's graph keeps its kind, a
        matrix is directed unless it is symmetric up to rounding, and rows are undirected.
    signed : bool
        Whether weights may be negative, for the methods that take ``signed=True``.
    source, target : hashable, optional
        The columns of a table that hold the ends. By default they are recognised as in files.

    Examples
    --------
    >>> g = Graph([("a", "b"), ("b", "c")])
    >>> g.number_of_nodes(), g.number_of_edges()
    (3, 2)
    """

    _edges: EdgeList
    _weight: Hashable

    def __init__(
        self,
        G: GraphLike,
        weight: Hashable | None = "weight",
        *,
        directed: bool | None = None,
        signed: bool = False,
        source: Hashable | None = None,
        target: Hashable | None = None,
    ) -> None:
        if callable(weight):
            raise TypeError("weight must name an edge attribute or be None; it is a function")
        self._weight = "weight" if weight is None else weight
        if isinstance(G, Graph):
            refuse_columns(G, source, target)
            edges, self._weight = G._edges, G._weight
            if weight is None:
                edges = replace(edges, weights=None, weight_error=None, never_weights=False)
        elif isinstance(G, EdgeList):
            edges = G
        else:
            edges = flatten(G, weight, directed, source, target)
            edges.require_usable_weights(signed)
        if directed:
            _require_direction(edges)
        self._edges = replace(edges, directed=False) if directed is False else edges

    @classmethod
    def from_adjacency(
        cls,
        matrix: Any,
        labels: Iterable[Hashable] | None = None,
        *,
        directed: bool | None = None,
        bipartite: bool = False,
    ) -> Graph:
        """Return the graph that has an edge for each entry other than 0, with that weight.

        The diagonal holds loops. Negative entries are kept, for methods that take ``signed=True``.

        Parameters
        ----------
        matrix : array, nested lists, scipy sparse matrix, or pandas, polars or Arrow frame
            A frame's columns are matched with its rows by their labels. Those of the rows are its
            index or its first column; if it has neither, they are those of the columns.
        labels : iterable of labels, optional
            The vertices in the order of the rows. By default a frame's own, or 0 to n - 1.
        directed : bool, optional
            By default the edges lead from row to column, unless the matrix is symmetric up to
            rounding. With False, each entry of an asymmetric matrix is an undirected edge.
        bipartite : bool
            Whether rows and columns are two sides, as they are anyway in a frame where they share
            no label. The vertices are the rows, which are the top side, and then the columns.

        Examples
        --------
        >>> g = Graph.from_adjacency([[0, 2, 0], [2, 0, 1], [0, 1, 0]], ["a", "b", "c"])
        >>> list(g.to_networkx().edges(data="weight"))
        [('a', 'b', 2.0), ('b', 'c', 1.0)]
        """
        if (frame := as_frame(matrix)) is not None:
            return cls(from_labelled_matrix(frame, labels, directed=directed, bipartite=bipartite))
        return cls(from_matrix(matrix, labels, directed=directed, bipartite=bipartite))

    @property
    def nodes(self) -> Sequence[Hashable]:
        """The labels; a label's position here is its vertex in :attr:`java`."""
        return self._labels

    @cached_property
    def _labels(self) -> tuple[Hashable, ...]:
        return tuple(self._edges.labels)

    @property
    def java(self) -> Any:
        """This graph as an immutable ``org.jgrapht.Graph<Integer, Integer>``."""
        start()
        return self._compact

    @cached_property
    def _compact(self) -> Any:
        edges = self._edges
        with translated_errors():
            weights = None if edges.weights is None else java_doubles(edges.weights)
            ends = java_view(edges.sources), java_view(edges.targets)
            return java_class(".graph.CompactGraph").view(len(self), *ends, weights, edges.directed)

    @cached_property
    def _index(self) -> dict[Hashable, int]:
        return dict(zip(self._edges.labels, range(len(self)), strict=True))

    def index(self, node: Hashable) -> int:
        """Return a label's position in :attr:`nodes`, or raise ``ValueError``."""
        if node not in self:
            raise ValueError(f"the vertex {node!r} is not in the graph")
        return self._index[node]

    def _indices(self, nodes: Iterable[Hashable]) -> Ints:
        return np.fromiter(map(self.index, nodes), np.int32)

    def number_of_nodes(self) -> int:
        """Return the number of vertices."""
        return len(self._edges.labels)

    def number_of_edges(self) -> int:
        """Return the number of edges, loops and parallel ones included."""
        return len(self._edges.sources)

    def is_directed(self) -> bool:
        """Tell whether the edges have a direction."""
        return self._edges.directed

    def is_weighted(self) -> bool:
        """Tell whether the edges have weights."""
        return self._edges.weights is not None

    def is_multigraph(self) -> bool:
        """Tell whether this came from a multigraph or has parallel edges."""
        return self._edges.multigraph or self._has_parallel_edges

    @cached_property
    def _has_parallel_edges(self) -> bool:
        tails, heads = self._edges.sources, self._edges.targets
        if not self.is_directed():
            tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
        keys = np.sort(tails.astype(np.int64) * len(self) + heads)
        return bool((keys[1:] == keys[:-1]).any())

    def to_networkx(self) -> nx.Graph:
        """Return a new networkx graph with the same vertices, edges and weights."""
        return self._part_as_networkx(np.arange(len(self), dtype=np.int32), slice(None))

    @cached_property
    def _incidence(self) -> Incidence:
        return Incidence(self._edges)

    def _part_as_networkx(self, vertices: Ints, kept: Ints | slice) -> nx.Graph:
        import networkx as nx

        kinds = (nx.MultiGraph, nx.MultiDiGraph) if self.is_multigraph() else (nx.Graph, nx.DiGraph)
        result = kinds[self.is_directed()]()
        edges, label = self._edges, self._edges.labels.__getitem__
        result.add_nodes_from(map(label, vertices.tolist()))
        if edges.sides is not None:
            marked = vertices[edges.sides[vertices] >= 0]
            sides = zip(map(label, marked.tolist()), edges.sides[marked].tolist(), strict=True)
            nx.set_node_attributes(result, dict(sides), "bipartite")
        ends = [map(label, side[kept].tolist()) for side in (edges.sources, edges.targets)]
        if edges.weights is None:
            result.add_edges_from(zip(*ends, strict=True))
        else:
            triples = zip(*ends, edges.weights[kept].tolist(), strict=True)
            result.add_weighted_edges_from(triples, weight=self._weight)
        return result

    def __len__(self) -> int:
        return self.number_of_nodes()

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._edges.labels)

    def __contains__(self, node: object) -> bool:
        try:
            return node in self._index
        except TypeError:
            return False

    def __getstate__(self) -> dict[str, Any]:
        return {"version": 2, "edges": vars(self._edges), "weight": self._weight}

    def __setstate__(self, state: dict[str, Any]) -> None:
        require_pickle_version(state, "Graph", newest=2)
        self._edges, self._weight = EdgeList(**state["edges"]), state["weight"]

    def __repr__(self) -> str:
        kind = (
            "directed" if self.is_directed() else "undirected"
        ) + ", weighted" * self.is_weighted()
        return f"<Graph: {len(self)} vertices, {self.number_of_edges()} edges, {kind}>"


# Pickles name the class by this, so that they outlive any move among the private modules.
Graph.__module__ = "pyjgrapht_bridge"


def require_pickle_version(state: dict[str, Any], name: str, newest: int = 1) -> None:
    if state["version"] not in range(1, newest + 1):
        raise ValueError(f"this {name} was pickled by a newer pyjgrapht-bridge; upgrade to load it")


def from_compact(compact: Any, labels: Sequence[Hashable]) -> Graph:
    """Wrap a Java ``CompactGraph``."""
    glue, kind = java_class(".bridge.FlatArrays"), compact.getType()
    sources, targets = map(numpy_ints, glue.ends(compact))
    weights = numpy_doubles(glue.weights(compact)) if kind.isWeighted() else None
    return Graph(EdgeList(labels, sources, targets, weights, bool(kind.isDirected())))


def _require_direction(edges: EdgeList) -> None:
    if not edges.directed:
        raise ValueError(
            "directed=True, but the graph is undirected; pass directed=True where it is read or "
            "made, or use networkx's G.to_directed()"
        )


def prepare(
    G: GraphLike,
    weight: Hashable | None,
    *,
    signed: bool = False,
    directed: bool = False,
    bipartite: bool = False,
) -> tuple[Graph, Any]:
    """Return the ``Graph`` and the Java graph on which a job should run.

    A ``Graph`` has chosen its weights already, so for one only ``weight is None`` matters. The
    options tell what the job reads: negative weights, a direction, which the graph must then have,
    and two sides, which a rectangular matrix then gives.
    """
    if isinstance(G, Graph):
        graph = G
    elif bipartite and is_sparse(G) and G.shape[0] != G.shape[-1]:
        graph = Graph(
            from_matrix(G, directed=directed, bipartite=True, weighted=weight is not None)
        )
    else:
        graph = Graph(G, weight, directed=directed or None, signed=signed)
    if directed:
        _require_direction(graph._edges)
    if weight is None:
        return graph, graph.java.unweighted()
    graph._edges.require_usable_weights(signed)
    return graph, graph.java
