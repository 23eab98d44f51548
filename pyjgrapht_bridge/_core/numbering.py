"""Numbers the labels of vertices in order of first appearance.

Arrays are taken a block at a time, so that little memory is needed beyond the result.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Any

import numpy as np

from .arrays import Ints

# A short block stays in the cache. Sorting and searching gain more from a long one.
_SHORT_BLOCK, _LONG_BLOCK = 1 << 14, 1 << 17
_NEVER_MISSING = {int, str, tuple}


def index_integers(values: Any) -> tuple[list[int], Ints]:
    """Number an array's integers; return the distinct ones and each number."""
    labels, (numbers,) = index_columns([values])
    return labels, numbers


def index_columns(columns: Sequence[Any]) -> tuple[list[int], list[Ints]]:
    """Number the whole numbers in columns of one length, which are read row by row."""
    results = [np.empty(len(column), np.int32) for column in columns]
    if not len(columns[0]):
        return [], results
    least = min(int(column.min()) for column in columns)
    most = max(int(column.max()) for column in columns)
    kind = np.int64 if most < 2**63 else np.uint64 if least >= 0 else object
    count, encode, block = _encoding(columns, kind, least, most)
    numbering = np.full(count, -1, np.int32)
    labels: list[int] = []
    for rows, values in _blocks(columns, kind, block):
        codes = encode(values)
        numbers = numbering.take(codes)
        unseen = np.flatnonzero(numbers < 0)
        fresh = codes.take(unseen)
        # The table serves for a moment to find where each fresh label first occurs.
        numbering[fresh] = len(values)
        np.minimum.at(numbering, fresh, unseen.astype(np.int32))
        first = unseen.compress(numbering.take(fresh) == unseen)
        numbering[codes[first]] = np.arange(len(labels), len(labels) + len(first))
        labels += values[first].tolist()
        numbers[unseen] = numbering.take(fresh)
        for position, result in enumerate(results):
            result[rows] = numbers[position :: len(results)]
    return labels, results


def _blocks(columns: Sequence[Any], kind: Any, block: int) -> Iterator[tuple[slice, Any]]:
    for start in range(0, len(columns[0]), block):
        rows = slice(start, start + block)
        yield rows, np.column_stack([c[rows].astype(kind, copy=False) for c in columns]).ravel()


def _encoding(
    columns: Sequence[Any], kind: Any, least: int, most: int
) -> tuple[int, Callable[[Any], Any], int]:
    """Return the size of a table of all values, how to find their places, and how many at once."""
    if most - least < 4 * len(columns) * len(columns[0]):
        return most - least + 1, lambda values: _places(values, least), _SHORT_BLOCK
    parts = [_distinct(values) for _, values in _blocks(columns, kind, _LONG_BLOCK)]
    distinct = _distinct(np.concatenate(parts))

    def search(values: Any) -> Any:
        # Searches in ascending order stay in the cache.
        order, places = np.argsort(values), np.empty(len(values), np.int32)
        places[order] = np.searchsorted(distinct, values[order])
        return places

    return len(distinct), search, _LONG_BLOCK


def _places(values: Any, least: int) -> Any:
    # Early versions of numpy take no unsigned indices.
    return (values - least).astype(np.intp, copy=False)


def _distinct(values: Any) -> Any:
    values.sort()
    return values[np.r_[True, values[1:] != values[:-1]]]


def index_objects(values: Sequence[Any]) -> tuple[list[Any], Ints]:
    """Number any hashable values; return the distinct ones and each number."""
    labels = list(dict.fromkeys(values))
    index = dict(zip(labels, range(len(labels)), strict=True))
    return labels, np.fromiter(map(index.__getitem__, values), np.int32, len(values))


def is_missing(value: Any) -> bool:
    """Tell whether a value is None, or any library's NaN, NaT or NA."""
    try:
        return value is None or value is np.ma.masked or bool(value != value)
    except TypeError:  # pandas' NA is neither true nor false.
        return True


def first_missing(labels: Sequence[Hashable]) -> int | None:
    if set(map(type, labels)) <= _NEVER_MISSING:
        return None
    return next((position for position, label in enumerate(labels) if is_missing(label)), None)
