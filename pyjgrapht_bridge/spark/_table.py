"""A graph as a table of distinct edges, which a hash of both ends spreads evenly over parts."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from .._core import checks
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split

# Below this, chance alone would overfill parts.
_LEAST_MAX_EDGES = 1000
# A part gets a letter from every other, and a popular key is in all of them.
_LEAST_ROWS_IN_LETTER = 10


@dataclass(frozen=True)
class EdgeTable:
    """Each part has one block of ends and weights. Loops apart, the weights are above 0.

    ``links`` counts the edges that are not loops, and ``volume`` is twice the whole weight.
    """

    edges: Mail
    links: int
    loops: int
    volume: float
    link_weight: float
    max_edges: int

    @staticmethod
    def of(routed: Mail, max_edges: int) -> EdgeTable:
        """Sum the parallel edges among those that :func:`route_edges` has sent."""
        edges = exchange(_merge, routed)
        counts = collect(_count, edges).values()
        links, loops, volume, link_weight = (sum(each[i] for each in counts) for i in range(4))
        return EdgeTable(edges, links, loops, volume, link_weight, max_edges)


def part_count(rows: int, max_edges: int) -> int:
    """Fill the parts halfway, which leaves room for what hashing deals unevenly."""
    return max(1, -(-2 * rows // max_edges))


def checked_max_edges(max_edges: object) -> int:
    limit = checks.limit("max_edges", max_edges)
    return checks.integer("max_edges", limit, least=_LEAST_MAX_EDGES, most=checks.LONG_MAX)


def require_room(edges: int, max_edges: int) -> None:
    if part_count(2 * edges, max_edges) * _LEAST_ROWS_IN_LETTER > max_edges:
        least = math.isqrt(4 * _LEAST_ROWS_IN_LETTER * edges) + _LEAST_ROWS_IN_LETTER
        raise ValueError(
            f"max_edges={max_edges} would cut {edges} edges into so many parts that none could "
            f"hear from all the others; raise it to at least {least}"
        )


def read_table(
    read: Callable[..., Mail], rows: int, exponent: int | None, max_edges: int
) -> EdgeTable:
    """Build the table from ``read(route, parts, most_rows)``, which sends rows in any order.

    Equal rows are counted, which is exact, and weights are added only once they are sorted. They
    are scaled by two to the ``exponent``, which is None if there are none.
    """
    parts = part_count(rows, max_edges)
    counted = read(partial(route_counted, parts), parts, max_edges)
    if exponent is None:
        return EdgeTable.of(counted, max_edges)
    return EdgeTable.of(exchange(partial(_route_weighted, parts, exponent), counted), max_edges)


def route_edges(parts: int, u: Array, v: Array, w: Array) -> Letters:
    """Send edges to the parts of a table. One without weight only says that its ends exist."""
    if (weightless := w == 0).any():
        ends = np.concatenate([u[weightless], v[weightless]])
        u, v = (np.concatenate([each[~weightless], ends]) for each in (u, v))
        w = np.concatenate([w[~weightless], np.zeros(len(ends))])
    low, high, sums = summed(np.minimum(u, v), np.maximum(u, v), w)
    return split(mixed(low, high) % parts, low, high, sums)


def summed(*columns: Array) -> tuple[Array, ...]:
    """Add up the last column by the others. The order of the result depends only on its keys."""
    *keys, amounts = columns
    hashes = mixed(*keys)

    def changes(order: Array) -> Array:
        ordered = (key[order] for key in keys)
        return np.asarray(np.any([each[1:] != each[:-1] for each in ordered], axis=0))

    order = np.argsort(hashes)
    differs = changes(order)
    if (differs & (np.diff(hashes[order]) == 0)).any():
        order = np.lexsort((*keys, hashes))
        differs = changes(order)
    is_first = np.append(True, differs)[: len(order)]
    groups = np.empty(len(order), np.intp)
    groups[order] = np.cumsum(is_first) - 1
    firsts = order[is_first]
    return *(key[firsts] for key in keys), np.bincount(groups, amounts).astype(np.float64)


def indexed(u: Array, v: Array) -> tuple[Array, Array, Array]:
    """Return the ends that occur, ascending, and both columns as indices of those."""
    ids, indices = np.unique(np.concatenate([u, v]), return_inverse=True)
    return ids, indices[: len(u)].astype(np.int32), indices[len(u) :].astype(np.int32)


def route_counted(parts: int, u: Array, v: Array, *weights: Array) -> Letters:
    """Send each distinct row, any weight as its bits, and how often it occurs."""
    bits = (each.view(np.int64) for each in weights)
    *keys, counts = summed(np.minimum(u, v), np.maximum(u, v), *bits, np.ones(len(u)))
    return split(mixed(*keys) % parts, *keys, counts)


def _route_weighted(parts: int, exponent: int, _: int, blocks: list[Any]) -> Letters:
    u, v, bits, counts = summed(*joined(blocks))
    return route_edges(parts, u, v, np.ldexp(bits.view(np.float64), exponent) * counts)


def _merge(part: int, blocks: list[Any]) -> Letters:
    yield part, summed(*joined(blocks))


def _count(_: int, blocks: list[Any]) -> tuple[int, int, float, float]:
    ((u, v, w),) = blocks
    links = int(np.count_nonzero(u != v))
    return links, len(u) - links, 2 * float(w.sum()), float(w[u != v].sum())
