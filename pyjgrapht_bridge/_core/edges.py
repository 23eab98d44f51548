"""Flattens the graphs that users hold into labels and arrays of indices."""

from __future__ import annotations

import math
import numbers
import os
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress, repeat
from typing import Any

import numpy as np

from .arrays import Floats, Ints
from .networkx_rows import edge_data, read_neighbours

_ACCEPTED = (
    "a networkx graph, a Graph, an (m, 2) array, an iterable of pairs or a scipy sparse matrix"
)


@dataclass(frozen=True)
class EdgeList:
    """A graph over the indices of ``labels``.

    ``weight_error`` says why weights that the source had are unusable; only a job that reads
    weights raises it. ``never_weights`` tells that they are not faulty weights but something else,
    such as signs or names.
    """

    labels: Sequence[Hashable]
    sources: Ints
    targets: Ints
    weights: Floats | None = None
    directed: bool = False
    multigraph: bool = False
    weight_error: str | None = None
    never_weights: bool = False


def flatten(source: Any, weight: Hashable | None, directed: bool | None) -> EdgeList:
    # A module that nobody has imported cannot have made the graph, so none is imported here.
    networkx, sparse, pandas = map(sys.modules.get, ("networkx", "scipy.sparse", "pandas"))
    if networkx and isinstance(source, networkx.Graph):
        return _from_networkx(source, weight)
    if sparse and sparse.issparse(source):
        return _from_sparse(source, weight is not None, directed)
    if isinstance(source, np.ndarray):
        return _from_array(np.asarray(source), bool(directed))
    if isinstance(source, str | bytes | os.PathLike):
        raise TypeError(f"expected {_ACCEPTED}; for a file, use read_graph({source!r})")
    is_frame = pandas and isinstance(source, pandas.DataFrame)
    if is_frame:
        raise TypeError(f"expected {_ACCEPTED}; pass frame[['source', 'target']].to_numpy()")
    if isinstance(source, Mapping) and not (networkx and _is_edge_view(source, networkx)):
        raise TypeError(f"expected {_ACCEPTED}; for a mapping, use networkx.Graph(mapping)")
    if not isinstance(source, Iterable):
        raise TypeError(f"expected {_ACCEPTED}, not {type(source).__name__}")
    return _from_pairs(source, weight, bool(directed))


def _is_edge_view(source: Any, networkx: Any) -> bool:
    views = networkx.classes.reportviews
    return isinstance(source, views.OutEdgeView) and not isinstance(source, views.OutMultiEdgeView)


def _from_networkx(graph: Any, weight: Hashable | None) -> EdgeList:
    labels = list(graph)
    adjacency = dict(graph.adjacency())
    rows = list(map(adjacency.__getitem__, labels))
    if set(map(type, rows)) != {dict}:
        rows = [dict(row) for row in rows]
    degrees = np.fromiter(map(len, rows), np.int64, len(rows))
    sources = np.repeat(np.arange(len(labels), dtype=np.int32), degrees)
    targets, needs_data = read_neighbours(labels, rows, weight is not None or graph.is_multigraph())
    kept = np.ones(len(sources), bool) if graph.is_directed() else sources <= targets
    sources, targets = sources[kept], targets[kept]

    weights = None
    if needs_data:
        data = list(compress(edge_data(rows), kept.tobytes()))
        if graph.is_multigraph():
            copies = np.fromiter(map(len, data), np.int64, len(data))
            sources, targets = np.repeat(sources, copies), np.repeat(targets, copies)
            data = [attributes for keyed in data for attributes in keyed.values()]
        if weight is not None and any(weight in attributes for attributes in data):
            values = [attributes.get(weight, 1) for attributes in data]
            weights = checked_weights(values, labels, sources, targets)
    return EdgeList(labels, sources, targets, weights, graph.is_directed(), graph.is_multigraph())


def _from_sparse(matrix: Any, weighted: bool, directed: bool | None) -> EdgeList:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    matrix = matrix.tocsr(copy=True)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    symmetric = (matrix != matrix.T).nnz == 0
    entries = matrix.tocoo()
    # An asymmetric matrix that is read as undirected gives an edge for each entry.
    kept = entries.row <= entries.col if symmetric and not directed else slice(None)
    labels = range(matrix.shape[0])
    sources, targets = entries.row[kept].astype(np.int32), entries.col[kept].astype(np.int32)
    weights = checked_weights(entries.data[kept], labels, sources, targets) if weighted else None
    return EdgeList(
        labels, sources, targets, weights, not symmetric if directed is None else directed
    )


def _from_array(pairs: Any, directed: bool) -> EdgeList:
    if pairs.shape != (0,) and (pairs.ndim != 2 or pairs.shape[1] != 2):
        raise ValueError(
            f"an array of edges must have shape (m, 2), not {pairs.shape}; "
            "pass an adjacency matrix as scipy.sparse.csr_array(matrix)"
        )
    if pairs.dtype.kind not in "iu" or pairs.size == 0:
        return _from_pairs(pairs.tolist(), None, directed)
    labels, ends = index_integers(pairs.ravel())
    return EdgeList(labels, ends[0::2], ends[1::2], None, directed)


def index_integers(values: Any) -> tuple[list[int], Ints]:
    """Number integers in order of first appearance; return the distinct ones and each number."""
    if values.min() >= 0 and values.max() < 8 * len(values):
        distinct, codes = np.arange(int(values.max()) + 1), values
    else:
        distinct, codes = np.unique(values, return_inverse=True)
    first = np.full(len(distinct), len(values))
    np.minimum.at(first, codes, np.arange(len(values)))
    order = codes[np.sort(first[first < len(values)])]
    numbering = np.empty(len(distinct), np.int32)
    numbering[order] = np.arange(len(order))
    return distinct[order].tolist(), numbering[codes]


def _from_pairs(edges: Iterable[Any], weight: Hashable | None, directed: bool) -> EdgeList:
    index: dict[Hashable, int] = {}
    ends: list[int] = []
    values: dict[int, object] = {}
    for position, edge in enumerate(edges):
        is_sequence = isinstance(edge, Iterable) and not isinstance(edge, str | bytes | Mapping)
        parts = tuple(edge) if is_sequence else ()
        if len(parts) not in (2, 3):
            raise ValueError(f"edge {position} is {edge!r}; expected (u, v) or (u, v, weight)")
        for label in parts[:2]:
            if label is None or (isinstance(label, float) and math.isnan(label)):
                raise ValueError(f"edge {position} is {edge!r}; {label} cannot be a vertex")
            try:
                ends.append(index.setdefault(label, len(index)))
            except TypeError:
                raise TypeError(f"edge {position} has the unhashable vertex {label!r}") from None
        if len(parts) == 3 and weight is not None:
            values[position] = parts[2].get(weight, 1) if isinstance(parts[2], dict) else parts[2]
    labels = list(index)
    sources, targets = np.array(ends[0::2], np.int32), np.array(ends[1::2], np.int32)
    weights = None
    if values:
        filled = list(map(values.get, range(len(sources)), repeat(1)))
        weights = checked_weights(filled, labels, sources, targets)
    return EdgeList(labels, sources, targets, weights, directed)


def checked_weights(
    values: Any, labels: Sequence[Hashable], sources: Ints, targets: Ints
) -> Floats:
    """Return the weights as floats, or raise an error that names the first bad edge."""

    def describe(edge: int) -> str:
        value = values[edge].item() if isinstance(values[edge], np.generic) else values[edge]
        return f"edge ({labels[sources[edge]]!r}, {labels[targets[edge]]!r}) has weight {value!r}"

    kinds = {values.dtype.type} if isinstance(values, np.ndarray) else set(map(type, values))
    if wrong := {kind for kind in kinds if not _is_real(kind)}:
        edge = next(edge for edge, value in enumerate(values) if type(value) in wrong)
        raise TypeError(f"{describe(edge)}, which is not a number; weight=None ignores weights")
    try:
        weights = np.array(values, np.float64)
    except OverflowError:
        weights = np.array([v if abs(v) <= sys.float_info.max else math.inf for v in values], float)
    bad = np.flatnonzero(~(np.isfinite(weights) & (weights >= 0)))
    if len(bad):
        raise ValueError(
            f"{describe(int(bad[0]))}; weights must be finite and not negative "
            "(weight=None ignores them)"
        )
    return weights


def _is_real(kind: type) -> bool:
    # Decimal is a Number but, unlike complex, no Complex.
    is_decimal = issubclass(kind, numbers.Number) and not issubclass(kind, numbers.Complex)
    return is_decimal or issubclass(kind, numbers.Real | np.bool_)
