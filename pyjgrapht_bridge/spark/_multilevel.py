"""Maximises modularity in a graph that no task holds.

Vertices move in all parts at once, and their communities are contracted, until what is left fits
one task, which runs Leiden. On the way back down the vertices of each level move again.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from .._core.arrays import java_doubles, java_ints, numpy_ints
from .._core.graph import Graph
from .._core.jvm import java_class, translated_errors
from .._core.warning import warn
from .._methods.multilevel.partitions import leiden
from ._frames import task_threads
from ._layout import Layout, Rows, lay_out, owner_count, vertex_shares, vertices_of
from ._mail import Array, Letters, Mail, exchange, joined, mixed, split
from ._news import News, alone, announce, heard, labels_in, looked_up, own_labels, replies
from ._table import EdgeTable, part_count, route_edges
from ._task import Finder, graph_of, memberships

_SWEEPS_UP = 4
_SWEEPS_DOWN = 2
# A vertex sits out one sweep in so many.
_REST = 4
# A level that keeps more than this share of its vertices is the last.
_STALLED = 0.95


@dataclass(frozen=True)
class Search:
    """``rate`` is the resolution over the volume of the whole graph."""

    rate: float
    seed: int
    finish: Finder | None = None

    def communities(self, layout: Layout) -> Mail:
        """Return the news of the communities found. They need not be connected."""
        news = self.move(layout, alone(layout), _SWEEPS_UP)
        above = self._labels(contracted(layout, news), layout)
        return self.move(layout, relabelled(layout, news, above), _SWEEPS_DOWN, _SWEEPS_UP)

    def move(self, layout: Layout, news: Mail, sweeps: int, first: int = 0) -> Mail:
        """Move vertices, given news whose sums are the strengths."""
        for sweep in range(first, first + sweeps):
            step = partial(_move, self, sweep)
            news = layout.exchange(step, news, replies(news))
        return news

    def in_one_task(self, graph: Graph) -> tuple[Array, Array]:
        """Run Leiden on a graph that may lack some finished components of the whole."""
        if self.finish is not None:
            return self.finish(graph)
        weights = graph._edges.weights
        volume = 2 * (len(graph._edges.sources) if weights is None else float(weights.sum()))
        found = leiden(graph, resolution=self.rate * volume, seed=self.seed, threads=task_threads())
        return memberships(found)

    def _labels(self, table: EdgeTable, below: Layout) -> Mail:
        """Send the labels of a contracted graph to the keepers of the level below."""
        if table.links <= table.max_edges:
            return solved_whole(table, self.in_one_task, below.parts)
        layout = lay_out(table)
        if layout.linked <= _STALLED * below.linked:
            reseeded = replace(self, seed=int(mixed(np.array([self.seed]))[0]))
            return to_keepers(layout, reseeded.communities(layout), below.parts)
        warn(
            f"contraction stalled at {table.links} edges, above max_edges={table.max_edges}, as "
            "hardly any two communities gain by merging; the last search, in one task, is left "
            "out, which a higher max_edges would allow"
        )
        return to_keepers(layout, alone(layout), below.parts)


def contracted(layout: Layout, news: Mail) -> EdgeTable:
    """Return the graph of the communities, but for those that are one vertex without links."""
    table = layout.table
    parts = part_count(table.links + layout.linked, table.max_edges)
    routed = layout.exchange(partial(_contract, parts), news, parts=parts)
    return EdgeTable.of(routed, table.max_edges)


def to_keepers(layout: Layout, news: Mail, parts: int) -> Mail:
    """Send each vertex and its label to the part that its id hashes to."""
    return layout.exchange(partial(_send_labels, parts), news, parts=parts)


def relabelled(layout: Layout, news: Mail, above: Mail) -> Mail:
    """Replace each label by its own label, which its keeper has been sent; sum the strengths."""
    answers = replies(news, _label_above, above)
    return layout.exchange(_relabel, news, answers)


def solved_whole(table: EdgeTable, find: Finder, parts: int) -> Mail:
    """Gather the vertices with links in one task, and send each with its label as by keepers."""
    vertices = exchange(_send_linked, vertex_shares(table, owner_count(table)), parts=1)
    links = exchange(_send_links, table.edges, parts=1)
    return exchange(partial(_solve, find, parts), vertices, links, parts=parts)


def _move(search: Search, sweep: int, rows: Rows, news: list[News], sums: list[Any]) -> Letters:
    numbers, labels, volumes = heard(news, sums)
    # Neighbours that always moved at once could swap places for ever.
    lots = mixed(rows.own.ids, search.seed, sweep // 2)
    turns = np.flatnonzero(rows.has_row & (lots % _REST != sweep % _REST))
    turns = turns[np.argsort(lots[turns], kind="stable")]
    with translated_errors():
        moves = java_class(".internal.parts.PartMoves")(
            rows.java(), java_ints(numbers), java_doubles(volumes), search.rate, rows.parts
        )
        chosen = moves.sweep(java_ints(rows.first + turns), java_doubles(rows.own.strengths[turns]))
    numbers[rows.first + turns] = numpy_ints(chosen)
    return announce(rows, labels[numbers[rows.owned]], rows.own.strengths)


def _contract(parts: int, rows: Rows, news: list[News]) -> Letters:
    labels = labels_in(news)
    tails, heads, weights = rows.arcs()
    u, v = labels[tails], labels[heads]
    # Each link is in two rows, which may be in different parts.
    taken, looped = u <= v, (rows.own.degrees > 0) & (rows.own.loops > 0)
    shares = np.where(u == v, weights / 2, weights)
    loops = labels[rows.owned][looped]
    columns = joined([(u[taken], v[taken], shares[taken]), (loops, loops, rows.own.loops[looped])])
    return route_edges(parts, *columns)


def _send_labels(parts: int, rows: Rows, news: list[News]) -> Letters:
    ids, labels = own_labels(rows, news)
    return split(mixed(ids) % parts, ids, labels)


def _label_above(_: int, kept: tuple[Array, ...], above: list[Any]) -> tuple[Array]:
    return (looked_up(kept[0], above),)


def _relabel(rows: Rows, news: list[News], answers: list[Any]) -> Letters:
    return announce(rows, looked_up(labels_in(news)[rows.owned], answers), rows.own.strengths)


def _send_linked(_: int, shares: list[Any]) -> Letters:
    vertices = vertices_of(shares)
    linked = vertices.degrees > 0
    yield 0, (vertices.ids[linked], vertices.loops[linked])


def _send_links(_: int, edges: list[Any]) -> Letters:
    ((u, v, w),) = edges
    yield 0, (u[u != v], v[u != v], w[u != v])


def _solve(find: Finder, parts: int, _: int, vertices: list[Any], links: list[Any]) -> Letters:
    ids, loops = joined(vertices)
    looped = ids[loops > 0]
    ids, graph = graph_of(*joined([*links, (looped, looped, loops[loops > 0])]))
    members, communities = find(graph)
    # No vertex that was left out has one of these ids, so its own id is still free as its label.
    return split(mixed(ids[members]) % parts, ids[members], ids[communities])
