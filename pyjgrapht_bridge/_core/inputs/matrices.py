"""Adjacency matrices, dense or sparse."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from ..arrays import Ints
from ..edges import EdgeList
from ..numbering import first_missing
from ..unimported import is_masked_array


def is_sparse(given: Any) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(given))


def from_matrix(
    matrix: Any,
    labels: Iterable[Hashable] | None = None,
    *,
    directed: bool | None = None,
    bipartite: bool = False,
    weighted: bool = True,
) -> EdgeList:
    """Return an edge for each entry but 0, or for each mirrored pair in a symmetric matrix.

    With ``bipartite``, the rows are the first vertices and the columns the rest.
    """
    matrix = _canonical(matrix, bipartite)
    height, width = matrix.shape
    names = _checked_labels(labels, height + width if bipartite else height)
    sides = None
    if bipartite:
        sources, targets, values = _entries(matrix)
        targets += height
        sides = np.repeat(np.array([0, 1], np.int8), [height, width])
    else:
        # An asymmetric matrix that is read as undirected gives an edge for each entry.
        symmetric = not directed and _is_symmetric(matrix)
        sources, targets, values = _entries(matrix, upper=symmetric)
        directed = not symmetric if directed is None else directed
    edges = EdgeList(names, sources, targets, None, bool(directed), sides=sides)
    return edges.weighted(values) if weighted else edges


def _canonical(matrix: Any, bipartite: bool) -> Any:
    """Return an ndarray, or a CSR matrix with sorted entries that are neither repeated nor 0."""
    if not is_sparse(matrix):
        matrix = np.asarray(matrix.filled(0) if is_masked_array(matrix) else matrix)
    if matrix.ndim != 2:
        raise ValueError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    if matrix.shape[0] != matrix.shape[1] and not bipartite:
        raise ValueError(
            f"an adjacency matrix must be square, not of shape {matrix.shape}; if its rows and "
            "columns are two sides, use Graph.from_adjacency(matrix, bipartite=True)"
        )
    if is_sparse(matrix):
        rows = matrix.tocsr()
        if not (rows.has_canonical_format and rows.data.all()):
            rows = rows.copy() if rows is matrix else rows
            rows.sum_duplicates()
            rows.eliminate_zeros()
        return rows
    if matrix.dtype.kind not in "biufO":
        raise TypeError(f"an adjacency matrix must hold real numbers, not {matrix.dtype}")
    try:
        return matrix.astype(np.float64) if matrix.dtype == object else matrix
    except (TypeError, ValueError) as error:
        raise TypeError(f"an adjacency matrix must hold real numbers: {error}") from None


def _checked_labels(labels: Iterable[Hashable] | None, count: int) -> Sequence[Hashable]:
    if labels is None:
        return range(count)
    if isinstance(labels, str | bytes | set | frozenset) or not isinstance(labels, Iterable):
        raise TypeError(f"labels must list the vertices in order; it is a {type(labels).__name__}")
    to_list = getattr(labels, "tolist", None) or getattr(labels, "to_pylist", None)
    names: list[Hashable] = to_list() if to_list else list(labels)
    if len(names) != count:
        raise ValueError(f"there are {len(names)} labels for the matrix's {count} vertices")
    if (position := first_missing(names)) is not None:
        raise ValueError(f"label {position} is {names[position]}, which cannot be a vertex")
    if len(set(names)) < count:
        raise ValueError(f"the label {Counter(names).most_common(1)[0][0]!r} is repeated")
    return names


def _entries(matrix: Any, upper: bool = False) -> tuple[Ints, Ints, Any]:
    """Return new arrays of the rows, columns and values of the entries that are not 0."""
    vertices = np.arange(max(matrix.shape), dtype=np.int32)
    height, width = matrix.shape
    if not is_sparse(matrix):
        kept = np.triu(matrix != 0) if upper else matrix != 0
        rows = np.repeat(vertices[:height], kept.sum(axis=1))
        return rows, np.broadcast_to(vertices[:width], kept.shape)[kept], matrix[kept]
    rows = np.repeat(vertices[:height], np.diff(matrix.indptr))
    if not upper:
        return rows, matrix.indices.astype(np.int32), matrix.data.copy()
    kept = rows <= matrix.indices
    rows = rows[kept]
    return rows, matrix.indices[kept].astype(np.int32, copy=False), matrix.data[kept]


def _is_symmetric(matrix: Any) -> bool:
    """Tell whether a matrix equals its transpose but for rounding.

    Rounding is relative to the terms of a sum, not to the sum. So the yardstick for an entry is the
    largest one in its row, or in its mirror's row if that is less.
    """
    mirror = matrix.T.tocsr() if is_sparse(matrix) else matrix.T
    if is_sparse(matrix):
        parts = ("indptr", "indices", "data")
        if all(np.array_equal(getattr(matrix, part), getattr(mirror, part)) for part in parts):
            return True
    elif np.array_equal(matrix, mirror):
        return True
    if not (tolerance := _rounding(matrix.data if is_sparse(matrix) else matrix)):
        return False
    largest = abs(matrix).max(axis=1)
    largest = largest.toarray().ravel() if is_sparse(largest) else largest
    with np.errstate(invalid="ignore", over="ignore"):
        rows, _, gaps = _entries(matrix - mirror)
    # Each gap is listed in both of its rows.
    return bool((abs(gaps) <= tolerance * largest[rows]).all())


def _rounding(values: Any) -> float:
    """Return the relative error of the last third of the digits; whole numbers have none."""
    if values.dtype.kind != "f" or np.array_equal(values, np.rint(values)):
        return 0
    with np.errstate(over="ignore"):
        # Numbers that were computed in single precision keep its errors when they are widened.
        is_single = np.array_equal(values, values.astype(np.float32))
    return float(np.finfo(np.float32 if is_single else np.float64).eps ** (2 / 3))
