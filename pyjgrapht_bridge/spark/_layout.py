"""A graph laid out by vertex: each part owns some vertices, and holds their rows of neighbours.

The rows that would overfill a part, those of its hubs, are scattered over all the parts instead.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .._core.arrays import java_doubles, java_ints
from .._core.jvm import java_class
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split
from ._table import EdgeTable, indexed, part_count

# Parts are half full on average, and the scattered rows are under half of all: another quarter.
_MOST_OWN_SHARE = 0.625


class Vertices(NamedTuple):
    ids: Array
    degrees: Array
    strengths: Array
    loops: Array


@dataclass(frozen=True)
class Rows:
    """One part. Its nodes are its own vertices and all others that it sees, by owner and then id.

    ``readers`` has, for each part that sees some of the own vertices, their places among those.
    """

    part: int
    parts: int
    own: Vertices
    nodes: Array
    first: int
    offsets: Array
    heads: Array
    weights: Array | None
    readers: dict[int, Array]

    @property
    def owned(self) -> slice:
        return slice(self.first, self.first + len(self.own.ids))

    @property
    def has_row(self) -> Array:
        """Tell for each own vertex whether all its edges are here."""
        return np.asarray(np.diff(self.offsets)[self.owned] == self.own.degrees)

    def arcs(self) -> tuple[Array, Array, Array]:
        tails = np.repeat(np.arange(len(self.offsets) - 1, dtype=np.int32), np.diff(self.offsets))
        return tails, self.heads, np.ones(len(tails)) if self.weights is None else self.weights

    def whole_only(self) -> Rows:
        """Leave out the scattered rows, of which only a sample is here."""
        lengths = np.diff(self.offsets)
        is_whole = np.zeros(len(lengths), bool)
        is_whole[self.owned] = self.has_row
        kept = np.repeat(is_whole, lengths)
        weights = None if self.weights is None else self.weights[kept]
        offsets = np.append(0, np.cumsum(lengths * is_whole))
        return replace(self, offsets=offsets, heads=self.heads[kept], weights=weights)

    def java(self) -> Any:
        weights = None if self.weights is None else java_doubles(self.weights)
        return java_class(".graph.Adjacency")(
            java_ints(self.offsets), java_ints(self.heads), weights, None
        )


@dataclass(frozen=True)
class Layout:
    """The :class:`Rows` of every part. ``linked`` counts the vertices that have a neighbour."""

    table: EdgeTable
    rows: Mail
    linked: int

    @property
    def parts(self) -> int:
        return self.rows.parts

    def exchange(self, step: Callable[..., Letters], *more: Mail, parts: int | None = None) -> Mail:
        """Run ``step(rows, blocks, ...)`` in each part that has rows, and send what it yields."""
        return exchange(partial(_with_rows, step), self.rows, *more, parts=parts)

    def collect(self, step: Callable[..., Any], *more: Mail) -> list[Any]:
        found = collect(partial(_with_rows, step), self.rows, *more).values()
        return [each for each in found if not isinstance(each, _Idle)]


def lay_out(
    table: EdgeTable, parts: int | None = None, place: Callable[[Array], Array] = mixed
) -> Layout:
    """A vertex belongs to the part ``place(id) % parts``."""
    parts = parts or owner_count(table)
    shares = vertex_shares(table, parts, place)
    census = collect(partial(_census, _MOST_OWN_SHARE * table.max_edges), shares).values()
    hubs = np.concatenate([each for _, each in census])
    arcs = exchange(partial(_send_arcs, parts, place, hubs), table.edges, parts=parts)
    built = exchange(partial(_build, parts, place), shares, arcs)
    return Layout(table, exchange(_enrol_readers, built), sum(count for count, _ in census))


def owner_count(table: EdgeTable) -> int:
    return part_count(2 * table.links + table.loops, table.max_edges)


def vertex_shares(table: EdgeTable, parts: int, place: Callable[[Array], Array] = mixed) -> Mail:
    """Send the owners what :func:`vertices_of` adds up."""
    return exchange(partial(_send_shares, parts, place), table.edges, parts=parts)


def vertices_of(shares: list[Any]) -> Vertices:
    if not shares:
        return Vertices(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0), np.empty(0))
    return _added(*joined(shares))


class _Idle(list[Any]):
    """The result of a part that has no rows, though it may keep some communities."""


def _with_rows(step: Callable[..., Any], _: int, rows: list[Rows], *blocks: list[Any]) -> Any:
    return step(rows[0], *blocks) if rows else _Idle()


def _added(ends: Array, degrees: Array, strengths: Array, loops: Array) -> Vertices:
    ids, indices = np.unique(ends, return_inverse=True)
    whole = np.bincount(indices, degrees).astype(np.int64)
    return Vertices(ids, whole, np.bincount(indices, strengths), np.bincount(indices, loops))


def _send_shares(parts: int, place: Callable[[Array], Array], _: int, edges: list[Any]) -> Letters:
    ((u, v, w),) = edges
    loops = np.where(u == v, w / 2, 0)
    shares = _added(*joined([(u, u != v, w, loops), (v, u != v, w, loops)]))
    return split(place(shares.ids) % parts, *shares)


def _census(most_arcs: float, _: int, shares: list[Any]) -> tuple[int, Array]:
    ids, degrees = vertices_of(shares)[:2]
    order = np.argsort(degrees, kind="stable")
    return int(np.count_nonzero(degrees)), ids[order[np.cumsum(degrees[order]) > most_arcs]]


def _send_arcs(
    parts: int, place: Callable[[Array], Array], hubs: Array, _: int, edges: list[Any]
) -> Letters:
    ((u, v, w),) = edges
    u, v, w = (column[u != v] for column in (u, v, w))
    tails, heads = np.concatenate([u, v]), np.concatenate([v, u])
    addresses, scattered = place(tails), np.isin(tails, hubs)
    addresses = np.where(scattered, mixed(tails, heads, 1), addresses) if len(hubs) else addresses
    return split(addresses % parts, tails, heads, np.tile(w, 2))


def _build(
    parts: int, place: Callable[[Array], Array], part: int, shares: list[Any], arcs: list[Any]
) -> Letters:
    own = vertices_of(shares)
    tails, heads, weights = joined(arcs) if arcs else (own.ids[:0], own.ids[:0], np.empty(0))
    arcs.clear()
    ids, tails, heads = indexed(np.concatenate([tails, own.ids]), heads)
    owners = place(ids) % parts
    for owner, (seen,) in split(owners, ids):
        yield owner, (part, seen)
    by_owner = np.argsort(owners.astype(np.min_scalar_type(parts)), kind="stable")
    nodes = np.empty(len(ids), np.int32)
    nodes[by_owner] = np.arange(len(ids))
    tails, heads = nodes[tails[: len(heads)]], nodes[heads]
    order = np.argsort(tails.astype(np.int64) * len(ids) + heads)
    offsets = np.append(0, np.cumsum(np.bincount(tails, minlength=len(ids)))).astype(np.int32)
    kept = None if (weights == 1).all() else weights[order]
    first = int(np.count_nonzero(owners < part))
    yield part, Rows(part, parts, own, ids[by_owner], first, offsets, heads[order], kept, {})


def _enrol_readers(part: int, blocks: list[Any]) -> Letters:
    (rows,) = (block for block in blocks if isinstance(block, Rows))
    wishes = (block for block in blocks if block is not rows)
    readers = {
        reader: np.searchsorted(rows.own.ids, ids).astype(np.int32) for reader, ids in wishes
    }
    yield part, replace(rows, readers=readers)
