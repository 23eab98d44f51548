"""Builds the persona graph without any task holding more than ``max_edges`` edges.

Trios count each vertex's edges and triangles, which make up its ego network. Its *home*, found by a
hash, then packs it into a *bin*, where the trios send that network and the Java kernel splits it.

A vertex's first persona has the id ``bin << 32 | offset``, and room behind it for one with each of
its edges. A vertex whose ego network fits no bin keeps that one persona.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from .._core.arrays import java_ints, numpy_ints
from .._core.builders import build
from .._core.calls import run_java
from .._core.edges import EdgeList
from .._core.graph import Graph
from .._methods.ego.splitting import persona_options
from ._frames import task_threads
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split
from ._table import EdgeTable, indexed, part_count, require_room, route_counted, route_edges, summed
from ._triangles import Colouring, Shelving, Trio, distinct_rows

_BIN_SHIFT = 32
_LARGEST_BIN = 1 << 29


@dataclass(frozen=True)
class PersonaGraph:
    """``rosters`` has for each bin its vertices, ascending, their first personas, and which fit.

    ``unsplit`` counts the vertices whose ego networks were too large, and ``largest`` is the number
    of edges in the largest of all.
    """

    table: EdgeTable
    rosters: Mail
    unsplit: int
    largest: int

    def to_bins(self, labels: Mail) -> Mail:
        """Send blocks of personas and their labels to where :func:`owners_of` can read them."""
        return exchange(_send_to_bins, labels, parts=self.rosters.parts)


def owners_of(personas: Array, roster: list[Any]) -> Array:
    ((vertices, firsts, _),) = roster
    return np.asarray(vertices[np.searchsorted(firsts, personas, "right") - 1])


def persona_graph(
    read: Callable[..., Mail], rows: int, exponent: int | None, rule: dict[str, Any], max_edges: int
) -> PersonaGraph:
    """Split the graph of at least one row that ``read(route, parts, most_rows)`` sends.

    Weights are scaled by two to the ``exponent``, which is None if there are none.
    """
    room = min(max_edges, _LARGEST_BIN)
    parts = part_count(rows, room)
    edges = read(partial(route_counted, parts), parts, room)
    if exponent is not None:
        edges = exchange(partial(_weigh, parts, exponent), edges)
    edge_count, weightless = map(sum, zip(*collect(_count_edges, edges).values(), strict=True))
    require_room(edge_count + weightless, max_edges)

    colouring = Colouring.within(room, edge_count)
    edges_of_pair = np.sum(list(collect(partial(_count_pairs, colouring), edges).values()), axis=0)
    shelving = Shelving.within(room, colouring, edges_of_pair)
    shelves = exchange(partial(_shelve, shelving), edges, parts=len(shelving.trios))
    lent = exchange(partial(_lend, shelving), shelves)

    tallies = _tallies_at_homes(shelving, lent, room)
    packed = collect(partial(_summarise, room), tallies)
    bins, unsplit, largest = zip(*packed.values(), strict=True)
    first_bins = dict(zip(packed, accumulate(bins, initial=0), strict=False))
    places = exchange(partial(_answer, room, first_bins), tallies, parts=lent.parts)
    rosters = exchange(partial(_enrol, room, first_bins), tallies, parts=sum(bins))

    networks = exchange(partial(_send_ego_networks, shelving), lent, places, parts=rosters.parts)
    moved = exchange(partial(_split, shelving, rule), rosters, networks, parts=lent.parts)
    parts = part_count(edge_count + weightless, max_edges)
    routed = exchange(partial(_connect, parts), shelves, places, moved, parts=parts)
    return PersonaGraph(EdgeTable.of(routed, max_edges), rosters, sum(unsplit), max(largest))


def _weigh(parts: int, exponent: int, _: int, counted: list[Any]) -> Letters:
    """Unlike a table, keep the edges of weight 0, for they close triangles too."""
    u, v, bits, counts = summed(*joined(counted))
    u, v, w = summed(u, v, np.ldexp(bits.view(np.float64), exponent) * counts)
    return split(mixed(u, v) % parts, u, v, w)


def _count_edges(_: int, edges: list[Any]) -> tuple[int, int]:
    weights = summed(*joined(edges))[2]
    return len(weights), int(np.count_nonzero(weights == 0))


def _count_pairs(colouring: Colouring, _: int, edges: list[Any]) -> Array:
    u, v, _weights = summed(*joined(edges))
    return np.bincount(colouring.pairs(u, v), minlength=colouring.colours**2)


def _shelve(shelving: Shelving, _: int, edges: list[Any]) -> Letters:
    return shelving.shelve(*summed(*joined(edges)))


def _lend(shelving: Shelving, keeper: int, shelf: list[Any]) -> Letters:
    return shelving.lend(keeper, joined(shelf))


def _tallies_at_homes(shelving: Shelving, lent: Mail, room: int) -> Mail:
    tallies = exchange(partial(_tally, shelving), lent)
    rows = sum(collect(_count_rows, tallies).values())
    # A vertex's rows come in one lump, so homes need more room to spare than parts of edges. With a
    # multiple of the colours, each has vertices of one colour, and a trio writes to few of them.
    colours = shelving.colouring.colours
    homes = colours * -(-part_count(2 * rows, room) // colours)
    return exchange(partial(_send_home, homes), tallies, parts=homes)


def _tally(shelving: Shelving, number: int, lent: list[Any]) -> Letters:
    trio = Trio(shelving, number, lent)
    ends = np.concatenate([trio.tails, trio.heads[trio.heads != trio.tails]])
    degrees = np.bincount(ends, minlength=len(trio.ids)) * trio.is_keeper
    sizes = degrees + trio.triangle_counts()
    if (counted := sizes > 0).any():
        yield number, (trio.ids[counted], degrees[counted], sizes[counted])


def _count_rows(_: int, tally: list[Any]) -> int:
    return len(tally[0][0])


def _send_home(homes: int, trio: int, tally: list[Any]) -> Letters:
    (columns,) = tally
    return ((home, (trio, own)) for home, own in split(mixed(columns[0]) % homes, *columns))


class _Packing(NamedTuple):
    """The vertices of one home, ascending, with the edges in their ego networks."""

    vertices: Array
    sizes: Array
    firsts: Array


def _pack(room: int, tallies: list[Any], first_bin: int = 0) -> _Packing:
    ids, degrees, sizes = joined([columns for _, columns in tallies])
    vertices, rows = np.unique(ids, return_inverse=True)
    degrees, sizes = (np.bincount(rows, each).astype(np.int64) for each in (degrees, sizes))
    loads, personas = (np.where(sizes <= room, each, 1) for each in (sizes, degrees))
    loaded, firsts = np.append(0, np.cumsum(loads)), np.cumsum(personas) - personas
    start, number = 0, first_bin
    while start < len(vertices):
        end = int(np.searchsorted(loaded, loaded[start] + room, "right")) - 1
        firsts[start:end] += (number << _BIN_SHIFT) - firsts[start]
        start, number = end, number + 1
    return _Packing(vertices, sizes, firsts)


def _summarise(room: int, _: int, tallies: list[Any]) -> tuple[int, int, int]:
    _vertices, sizes, firsts = _pack(room, tallies)
    return int(firsts[-1] >> _BIN_SHIFT) + 1, int(np.count_nonzero(sizes > room)), int(sizes.max())


def _answer(room: int, first_bins: dict[int, int], home: int, tallies: list[Any]) -> Letters:
    vertices, sizes, firsts = _pack(room, tallies, first_bins[home])
    for trio, (ids, *_) in tallies:
        rows = np.searchsorted(vertices, ids)
        yield trio, (ids, firsts[rows], sizes[rows] <= room)


def _enrol(room: int, first_bins: dict[int, int], home: int, tallies: list[Any]) -> Letters:
    vertices, sizes, firsts = _pack(room, tallies, first_bins[home])
    return split(firsts >> _BIN_SHIFT, vertices, firsts, sizes <= room)


def _send_ego_networks(
    shelving: Shelving, number: int, lent: list[Any], places: list[Any]
) -> Letters:
    if not places:
        return ()
    trio = Trio(shelving, number, lent)
    ids, firsts, fits = joined(places)
    addresses = np.full(len(trio.ids), -1)
    addresses[np.searchsorted(trio.ids, ids[fits])] = firsts[fits] >> _BIN_SHIFT
    return trio.ego_networks(addresses)


def _split(
    shelving: Shelving, rule: dict[str, Any], _: int, roster: list[Any], networks: list[Any]
) -> Letters:
    """Tell the keepers of the ends that go to another persona than their vertex's first."""
    if not networks:
        return ()
    ((vertices, firsts, fits),) = roster
    u, v, w = joined(networks)
    ids, tails, heads = indexed(u, v)
    rows = distinct_rows(tails, heads, len(ids))
    graph = Graph(EdgeList(range(len(ids)), tails[rows], heads[rows], w[rows])).java
    egos = np.searchsorted(ids, vertices[fits])

    def work(execution: Any) -> Any:
        name = ".clustering.ego.PersonaGraphGenerator"
        return build(name, graph, execution, **persona_options(rule)).leadingSlots(java_ints(egos))

    leaders = numpy_ints(run_java(work, task_threads()))
    offsets = numpy_ints(graph.undirected().offsets())
    owners = np.repeat(np.arange(len(ids)), np.diff(offsets))
    slots = np.flatnonzero(leaders > offsets[owners])
    owners, others = owners[slots], numpy_ints(graph.undirected().neighbours())[slots]
    personas = firsts[np.searchsorted(vertices, ids[owners])] + leaders[slots] - offsets[owners]
    low, high = ids[np.minimum(owners, others)], ids[np.maximum(owners, others)]
    return shelving.shelve(low, high, personas, owners > others)


def _connect(parts: int, _: int, shelf: list[Any], places: list[Any], moved: list[Any]) -> Letters:
    if not shelf:
        return ()
    u, v, w = joined(shelf)
    vertices, firsts, _fits = joined(places)
    ids, tails, heads = indexed(u, v)
    ends = firsts[np.argsort(vertices)][np.stack([tails, heads])]
    if moved:
        low, high, personas, is_high = joined(moved)
        keys = tails.astype(np.int64) * len(ids) + heads
        order = np.argsort(keys)
        wanted = np.searchsorted(ids, low) * len(ids) + np.searchsorted(ids, high)
        ends[is_high.astype(int), order[np.searchsorted(keys[order], wanted)]] = personas
    # A loop only says that its vertex exists.
    return route_edges(parts, ends[0], ends[1], np.where(u == v, 0.0, w))


def _send_to_bins(_: int, labels: list[Any]) -> Letters:
    personas, communities = joined(labels)
    return split(personas >> _BIN_SHIFT, personas, communities)
