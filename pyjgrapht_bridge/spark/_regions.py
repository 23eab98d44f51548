"""Cuts a graph into regions that fit a task, along the borders of coarse communities.

A community too long for a region is searched again as a graph of its own, for as long as that
finds more than chance would. One in which nothing is found stays whole, and is in no region.
"""

from __future__ import annotations

import math
from functools import partial
from itertools import count
from typing import Any

import numpy as np

from ._division import Division
from ._layout import Layout, Rows
from ._leiden import leiden_labels
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split
from ._multilevel import Search
from ._news import News, announce, labels_in, looked_up, own_labels
from ._table import EdgeTable, part_count, route_edges, summed


def regions(layout: Layout, seed: int) -> Division:
    table = layout.table
    news = Search(1 / table.volume, seed).communities(layout)
    indivisible = np.empty(0, np.int64)
    for depth in count():
        # An edge has two ends, so a stride of max_edges gives a part at most that many edges.
        division = Division.of(layout, news, table.max_edges)
        long = np.setdiff1d(division.long, indivisible)
        if not len(long):
            break
        finer = _search_within(layout, news, long, seed, depth)
        real = _beats_chance(layout, news, finer, long)
        indivisible = np.append(indivisible, long[~real])
        if not real.any():
            break
        news = layout.exchange(partial(_adopt, long[real]), news, finer)
    return division


def _search_within(layout: Layout, news: Mail, long: Array, seed: int, depth: int) -> Mail:
    """Return the news of new labels for the members of some communities.

    With each scaled to the same weight, one search at a resolution of their number is a search of
    each at resolution 1.
    """
    table = layout.table
    weights = sum(layout.collect(partial(_inner_weights, long), news))
    parts = part_count(table.links, table.max_edges)
    routed = layout.exchange(partial(_send_inner, parts, long, weights), news, parts=parts)
    inner = EdgeTable.of(routed, table.max_edges)
    found = []
    if inner.links:
        labels = leiden_labels(inner, int(np.count_nonzero(weights)), seed)
        found = [exchange(partial(_to_owners, layout.parts), labels, parts=layout.parts)]
    return layout.exchange(partial(_announce_finer, depth), *found)


def _beats_chance(layout: Layout, news: Mail, finer: Mail, long: Array) -> Array:
    """Tell whether each community's division says more about its edges than it takes to state.

    Both are in nats: how unlikely it is that so much stays within the pieces, and their entropy.
    """
    shares = layout.exchange(partial(_send_pieces, long), news, finer)
    totals = np.sum(list(collect(partial(_add_pieces, len(long)), shares).values()), axis=0)
    verdicts = []
    for size, size_logs, ends, volume, squares, kept in totals.T.tolist():
        inside, expected = (kept / volume, squares / volume**2) if volume else (0, 1)
        surprise = _times_log(inside, expected) + _times_log(1 - inside, 1 - expected)
        entropy = _times_log(size, 1) - size_logs
        verdicts.append(inside > expected and ends / 2 * surprise > entropy > 0)
    return np.array(verdicts)


def _times_log(value: float, base: float) -> float:
    return value * math.log(value / base) if value > 0 and base > 0 else 0


def _inner_arcs(long: Array, rows: Rows, news: list[News]) -> tuple[Array, ...]:
    """Return the arcs within the communities, after the place of each one's community."""
    labels = labels_in(news)
    tails, heads, weights = rows.arcs()
    inner = np.isin(labels, long)[tails] & (labels[tails] == labels[heads])
    return np.searchsorted(long, labels[tails[inner]]), tails[inner], heads[inner], weights[inner]


def _inner_weights(long: Array, rows: Rows, news: list[News]) -> Array:
    places, _tails, _heads, weights = _inner_arcs(long, rows, news)
    return np.bincount(places, weights, len(long))


def _send_inner(parts: int, long: Array, totals: Any, rows: Rows, news: list[News]) -> Letters:
    places, tails, heads, weights = _inner_arcs(long, rows, news)
    u, v = rows.nodes[tails], rows.nodes[heads]
    return route_edges(parts, u[u < v], v[u < v], (weights / totals[places])[u < v])


def _to_owners(parts: int, _: int, blocks: list[Any]) -> Letters:
    ids, labels = joined(blocks)
    return split(mixed(ids) % parts, ids, labels)


def _announce_finer(depth: int, rows: Rows, found: list[Any] | None = None) -> Letters:
    # The ids that name the pieces may name other communities already.
    return announce(rows, mixed(looked_up(rows.own.ids, found or []), depth))


def _send_pieces(long: Array, rows: Rows, news: list[News], finer: list[News]) -> Letters:
    labels, pieces = labels_in(news), labels_in(finer)
    _, tails, heads, weights = _inner_arcs(long, rows, news)
    sizes = np.zeros(len(labels))
    sizes[rows.owned] = 1
    kept = weights * (pieces[tails] == pieces[heads])
    sums = sizes, *(np.bincount(tails, each, len(labels)) for each in (None, weights, kept))
    members = np.isin(labels, long) & (sums[0] + sums[1] > 0)
    keys = pieces[members], np.searchsorted(long, labels[members])
    columns = _added_by(keys, [each[members] for each in sums])
    return split(mixed(columns[0]) % rows.parts, *columns)


def _added_by(keys: tuple[Array, ...], amounts: list[Array]) -> tuple[Array, ...]:
    added = [summed(*keys, each) for each in amounts]
    return *added[0][:-1], *(each[-1] for each in added)


def _add_pieces(communities: int, _: int, shares: list[Any]) -> Array:
    pieces, places, *amounts = joined(shares)
    _pieces, places, sizes, ends, volumes, kept = _added_by((pieces, places), amounts)
    columns = sizes, sizes * np.log(sizes), ends, volumes, volumes**2, kept
    return np.array([np.bincount(places, each, communities) for each in columns])


def _adopt(divided: Array, rows: Rows, news: list[News], finer: list[News]) -> Letters:
    labels, pieces = own_labels(rows, news)[1], own_labels(rows, finer)[1]
    return announce(rows, np.where(np.isin(labels, divided), pieces, labels))
