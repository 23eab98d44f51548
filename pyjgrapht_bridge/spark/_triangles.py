"""Finds each triangle in just one of many tasks, none of which holds more than three shelves.

A hash gives each vertex a colour. The edges between two colours lie on one shelf, or on several if
they are many, as at a hub. Any three shelves whose colours fit round a triangle make a *trio*, and
each shelf is also a trio by itself, which *keeps* it. With c colours an edge is in about c trios.

The colouring is that of S. Suri and S. Vassilvitskii, "Counting triangles and the curse of the last
reducer", 2011.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement, product
from typing import Any

import numpy as np

from .._core.arrays import java_ints, numpy_ints
from .._core.jvm import java_class, translated_errors
from ._mail import Array, Letters, joined, mixed, split
from ._table import indexed

# A sum of three of these tells which they were.
_TAGS = (1, 4, 16)
# A hash deals edges among shelves, which keep this many standard deviations of room to spare.
_DEVIATIONS = 7


@dataclass(frozen=True)
class Colouring:
    """Vertices whose hashes agree modulo ``parts`` have the same colour."""

    colours: int
    parts: int

    @staticmethod
    def within(max_edges: int, edges: int) -> Colouring:
        """Take so many colours that the edges of most pairs fill four fifths of one shelf."""
        room = max_edges // 3
        colours = 1 if edges <= room else math.ceil(math.sqrt(2 * edges / (0.8 * room)))
        return Colouring(colours, colours)

    def pairs(self, u: Array, v: Array) -> Array:
        """Number the unordered pairs of the colours of the ends, below ``colours`` squared."""
        one, other = (mixed(ends) % self.parts % self.colours for ends in (u, v))
        return np.asarray(np.minimum(one, other) * self.colours + np.maximum(one, other))


class Shelving:
    """Which shelf each edge lies on, and the trios, which are the parts of a mail."""

    def __init__(self, colouring: Colouring, shelves_of_pair: Array) -> None:
        self.colouring = colouring
        self._counts = shelves_of_pair
        self._firsts = np.cumsum(shelves_of_pair) - shelves_of_pair
        trios: set[tuple[int, ...]] = {(shelf,) * 3 for shelf in range(shelves_of_pair.sum())}
        for a, b, c in combinations_with_replacement(range(colouring.colours), 3):
            sides = (self._shelves(*pair) for pair in ((a, b), (a, c), (b, c)))
            trios.update(tuple(sorted(trio)) for trio in product(*sides))
        self.trios = np.array(sorted(trios), np.int32).reshape(-1, 3)
        self._keepers = np.flatnonzero(self.trios[:, 0] == self.trios[:, 2])

    @staticmethod
    def for_parts(parts: int) -> Shelving:
        """Make a trio about twice as large as the edges at the vertices of one part."""
        colours = min(parts, math.ceil(math.sqrt(1.5 * parts)))
        return Shelving(Colouring(colours, parts), np.triu(np.ones((colours,) * 2, int)).ravel())

    @staticmethod
    def within(max_edges: int, colouring: Colouring, edges_of_pair: Array) -> Shelving:
        """Make so many shelves that no trio has more than ``max_edges``."""
        room = max_edges // 3
        filled = room - _DEVIATIONS * math.isqrt(room)
        shelves = np.where(edges_of_pair <= room, edges_of_pair > 0, -(-edges_of_pair // filled))
        return Shelving(colouring, shelves)

    def may_have_triangles(self, trio: int) -> bool:
        """Only a shelf alone, between two different colours, can have none."""
        first, _, last = self.trios[trio]
        pair = int(np.searchsorted(self._firsts, first, "right")) - 1
        one, other = divmod(pair, self.colouring.colours)
        return bool(first != last) or one == other

    def shelve(self, u: Array, v: Array, *more: Array) -> Letters:
        """Send edges, with u at most v, to their keepers."""
        pairs = self.colouring.pairs(u, v)
        shelves = self._firsts[pairs]
        if self._counts.max() > 1:
            # The last argument keeps this hash apart from the one that deals edges to a table.
            shelves += mixed(u, v, 1) % self._counts[pairs]
        for shelf, block in split(shelves, u, v, *more):
            yield int(self._keepers[shelf]), block

    def lend(self, keeper: int, block: Any) -> Letters:
        """Send a block of a keeper's edges to each trio that has its shelf."""
        shelf = int(self.trios[keeper, 0])
        for trio in np.flatnonzero((self.trios == shelf).any(axis=1)).tolist():
            yield trio, (shelf, block)

    def _shelves(self, low: int, high: int) -> range:
        pair = low * self.colouring.colours + high
        return range(self._firsts[pair], self._firsts[pair] + self._counts[pair])


class Trio:
    """The distinct edges that have been lent to a trio, between indices of its ``ids``."""

    def __init__(self, shelving: Shelving, number: int, lent: list[Any]) -> None:
        shelves = shelving.trios[number].tolist()
        self.is_keeper = len(set(shelves)) == 1
        self._may_have_triangles = shelving.may_have_triangles(number)
        tag_of = dict(zip(shelves, _TAGS, strict=True))
        self._wanted = sum(tag_of[shelf] for shelf in shelves)
        u, v, *more = joined([block for _, block in lent])
        tags = np.repeat([tag_of[shelf] for shelf, _ in lent], [len(block[0]) for _, block in lent])
        self.ids, tails, heads = indexed(u, v)
        rows = distinct_rows(tails, heads, len(self.ids))
        self.tails, self.heads, self._tags = tails[rows], heads[rows], tags[rows]
        self._columns = [column[rows] for column in (u, v, *more)]

    def triangle_counts(self) -> Array:
        if not self._may_have_triangles:
            return np.zeros(len(self.ids), np.int32)
        with translated_errors():
            return numpy_ints(self._triangles.counts())

    def ego_networks(self, addresses: Array) -> Letters:
        """Send to the address of each vertex this trio's share of its ego network.

        A vertex with a negative address gets nothing. No edge goes to an address twice.
        """
        if self.is_keeper:
            yield from self._own_edges(addresses)
        wanted = np.flatnonzero(addresses >= 0)
        for address, (egos,) in split(addresses[wanted], wanted):
            # An edge at one of the egos comes from its keeper.
            if self._may_have_triangles and len(egos) < len(self.ids):
                with translated_errors():
                    rows = numpy_ints(self._triangles.closing(java_ints(egos)))
                if len(rows):
                    yield address, self._block(rows)

    def _own_edges(self, addresses: Array) -> Iterator[tuple[int, Any]]:
        one, other = addresses[self.tails], addresses[self.heads]
        at_tail, at_head = np.flatnonzero(one >= 0), np.flatnonzero((other >= 0) & (other != one))
        sent_to, rows = joined([(one[at_tail], at_tail), (other[at_head], at_head)])
        return ((address, self._block(own)) for address, (own,) in split(sent_to, rows))

    def _block(self, rows: Array) -> tuple[Array, ...]:
        return tuple(column[rows] for column in self._columns)

    @cached_property
    def _triangles(self) -> Any:
        ends = java_ints(np.column_stack([self.tails, self.heads]).ravel())
        triangles = java_class(".internal.egonets.Triangles")
        return triangles(len(self.ids), ends, java_ints(self._tags), self._wanted)


def distinct_rows(tails: Array, heads: Array, vertex_count: int) -> Array:
    """Return one row for each pair of indices, in the order of the pairs."""
    keys = tails.astype(np.int64) * vertex_count + heads
    order = np.argsort(keys)
    return np.asarray(order[np.diff(keys[order], prepend=-1) > 0])
