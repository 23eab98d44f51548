"""Edges as rows without names: iterables of pairs or triples, and arrays."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from ..arrays import Ints
from ..edges import EdgeList
from ..numbering import first_missing, index_columns, index_objects
from ..unimported import is_masked_array

FOR_A_MATRIX = "for an adjacency matrix, use Graph.from_adjacency(matrix)"


def from_pairs(rows: Iterable[Any], weight: Hashable | None, directed: bool) -> EdgeList:
    index: dict[Hashable, int] = {}
    ends: list[int] = []
    values: dict[int, object] = {}
    for position, edge in enumerate(rows):
        parts = edge if type(edge) is tuple else _parts(edge, position)
        if len(parts) not in (2, 3):
            raise ValueError(f"edge {position} is {edge!r}; expected (u, v) or (u, v, weight)")
        for label in parts[:2]:
            try:
                ends.append(index.setdefault(label, len(index)))
            except TypeError:
                raise TypeError(f"edge {position} has the unhashable vertex {label!r}") from None
        if len(parts) == 3 and weight is not None:
            values[position] = parts[2].get(weight, 1) if isinstance(parts[2], dict) else parts[2]
    sources, targets = np.array(ends[0::2], np.int32), np.array(ends[1::2], np.int32)
    edges = without_missing_ends(list(index), sources, targets, directed)
    if values:
        return edges.weighted(list(map(values.get, range(len(sources)), repeat(1))))
    return edges


def _parts(edge: Any, position: int) -> tuple[Any, ...]:
    if not isinstance(edge, Iterable) or isinstance(edge, str | bytes | Mapping):
        return ()
    if position == 0:
        # Both have the length of an edge by chance.
        if getattr(edge, "_fields", ())[:1] == ("Index",):
            raise ValueError(f"edge 0 is {edge!r}, with a frame's index; pass the frame itself")
        if _is_column(edge):
            raise ValueError("these are the columns of a table, not edges; pass the table itself")
    return tuple(edge)


def _is_column(item: Any) -> bool:
    kind = type(item).__module__.partition(".")[0], type(item).__name__
    if kind == ("pandas", "Series"):
        # A row is a Series too, but its index holds the names of the columns.
        return isinstance(item.name, str) and item.index.dtype.kind in "iu"
    return kind == ("pyarrow", "ChunkedArray") or (kind == ("polars", "Series") and item.name != "")


def without_missing_ends(
    labels: Sequence[Hashable], sources: Ints, targets: Ints, directed: bool
) -> EdgeList:
    """Return the edges, or raise an error if None, NaN or the like is among the labels."""
    if (vertex := first_missing(labels)) is not None:
        edge = int(((sources == vertex) | (targets == vertex)).argmax())
        ends = labels[sources[edge]], labels[targets[edge]]
        raise ValueError(f"edge {edge} is {ends!r}; {labels[vertex]} cannot be a vertex")
    return EdgeList(labels, sources, targets, None, directed)


def from_array(array: Any, weighted: bool, directed: bool) -> EdgeList:
    if is_masked_array(array) and np.ma.is_masked(array):
        edge = int(np.argwhere(np.ma.getmaskarray(array))[0, 0])
        raise ValueError(f"edge {edge} has a masked value")
    array = np.asarray(array)
    if array.shape == (0,):
        array = array.reshape(0, 2)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise ValueError(
            f"an array of edges must have shape (m, 2) or (m, 3), not {array.shape}; {FOR_A_MATRIX}"
        )
    if could_be_matrix(array):
        raise ValueError(
            f"an array of shape (3, 3) may hold edges or a matrix; {FOR_A_MATRIX}, and for edges, "
            "array.tolist()"
        )
    edges = _from_ends(array[:, :2], directed)
    if array.shape[1] == 2:
        return edges
    if array.dtype.kind == "f" and not are_whole(array[:, :2]):
        raise ValueError(
            "an array of shape (m, 3) must hold (u, v, weight), but its first two columns are not "
            "whole numbers below 2**53"
        )
    return edges.weighted(_weights(array[:, 2])) if weighted else edges


def could_be_matrix(array: Any) -> bool:
    """Tell whether an array is 3 by 3, and not plainly three edges.

    Read as edges, a matrix all but surely has a fractional end, a loop, a repeat or a weight of 0.
    """
    if array.shape != (3, 3) or array.dtype.kind not in "biuf" or np.isnan(array[:, :2]).any():
        return False
    pairs = {(u, v) for u, v, weight in array.tolist() if u != v and weight != 0}
    return len(pairs) < 3 or not are_whole(array[:, :2])


def are_whole(values: Any) -> bool:
    """Tell whether an array holds integers, or floats that surely stand for them."""
    if values.dtype.kind != "f":
        return values.dtype.kind in "iu"
    is_exact = float(values.min(initial=0)) > -(2.0**53) and float(values.max(initial=0)) < 2.0**53
    blocks = np.array_split(values, values.size // 2**18 + 1)
    return is_exact and all(np.array_equal(block, np.rint(block)) for block in blocks)


def _from_ends(ends: Any, directed: bool) -> EdgeList:
    if are_whole(ends):
        numbers, (sources, targets) = index_columns([ends[:, 0], ends[:, 1]])
        return EdgeList(numbers, sources, targets, None, directed)
    try:
        labels, codes = index_objects(ends.ravel().tolist())
    except TypeError:
        return from_pairs(ends.tolist(), None, directed)  # It names the unhashable one.
    return without_missing_ends(labels, codes[0::2], codes[1::2], directed)


def _weights(column: Any) -> Any:
    if column.dtype.kind in "SUT":
        # Next to labels that are text, numpy has made text of the weights too.
        try:
            return column.astype(np.float64)
        except ValueError:
            pass
    return column.copy() if column.dtype == np.float64 else column
