"""Splits communities into their connected pieces, which never lowers modularity.

A community that fits a part is split there. The pieces that different parts find of a longer one
are linked where they share a vertex, and the components of those links are found by contraction.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from .._core.arrays import java_ints, numpy_ints
from .._core.graph import Graph
from .._core.jvm import java_class, translated_errors
from ._division import Division
from ._layout import Layout, Rows, lay_out
from ._mail import Array, Letters, Mail, exchange, joined, mixed, split
from ._multilevel import contracted, relabelled, solved_whole, to_keepers
from ._news import announce
from ._table import EdgeTable, indexed, part_count, route_edges


def connected(layout: Layout, news: Mail) -> Mail:
    """Return the news of the pieces."""
    table = layout.table
    # An edge has two ends, so a stride of max_edges gives a part at most that many edges.
    division = Division.of(layout, news, table.max_edges)
    firsts = exchange(partial(_find_pieces, layout.parts), division.edges(), parts=layout.parts)
    pieces = layout.exchange(_announce_least, firsts)
    if not len(division.long):
        return pieces
    parts = part_count(2 * table.links, table.max_edges)
    links = EdgeTable.of(exchange(partial(_link, parts), firsts, parts=parts), table.max_edges)
    if not links.links:
        return pieces
    return relabelled(layout, pieces, _components(links, layout.parts))


def _components(table: EdgeTable, parts: int, depth: int = 0) -> Mail:
    """Each level contracts a vertex into the first of itself and its neighbours, in a new order."""
    if table.links <= table.max_edges:
        return solved_whole(table, _components_in_one_task, parts)
    layout = lay_out(table)
    news = layout.exchange(partial(_hook, depth))
    rest = contracted(layout, news)
    if rest.links:
        news = relabelled(layout, news, _components(rest, layout.parts, depth + 1))
    return to_keepers(layout, news, parts)


def first_vertices(count: int, sources: Array, targets: Array) -> Array:
    """Return the first vertex of each vertex's component."""
    with translated_errors():
        kernel = java_class(".internal.parts.Pieces")
        return numpy_ints(kernel.firsts(count, java_ints(sources), java_ints(targets)))


def _components_in_one_task(graph: Graph) -> tuple[Array, Array]:
    return np.arange(len(graph)), first_vertices(
        len(graph), graph._edges.sources, graph._edges.targets
    )


def _find_pieces(parts: int, _: int, edges: list[Any]) -> Letters:
    ids, sources, targets = indexed(*joined(edges)[:2])
    return split(mixed(ids) % parts, ids, ids[first_vertices(len(ids), sources, targets)])


def _least(ids: Array, firsts: list[Any]) -> Array:
    least = ids.copy()
    for vertices, their_firsts in firsts:
        places = np.searchsorted(ids, vertices)
        least[places] = np.minimum(least[places], their_firsts)
    return least


def _announce_least(rows: Rows, firsts: list[Any]) -> Letters:
    return announce(rows, _least(rows.own.ids, firsts))


def _link(parts: int, _: int, firsts: list[Any]) -> Letters:
    vertices, others = joined(firsts)
    ids, places = np.unique(vertices, return_inverse=True)
    least = _least(ids, firsts)[places]
    differs = least != others
    return route_edges(parts, least[differs], others[differs], np.ones(differs.sum()))


def _hook(depth: int, rows: Rows) -> Letters:
    order = np.argsort(mixed(rows.nodes, depth))
    ranks = np.argsort(order)
    tails, heads, _weights = rows.arcs()
    np.minimum.at(ranks, tails, ranks[heads])
    return announce(rows, rows.nodes[order[ranks[rows.owned]]])
