"""Leiden's communities of an edge table of any size."""

from __future__ import annotations

from functools import partial
from itertools import accumulate
from typing import Any

import numpy as np

from ._layout import Layout, Rows, lay_out, owner_count, vertex_shares, vertices_of
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split
from ._multilevel import Search, solved_whole
from ._news import News, looked_up, own_labels
from ._pieces import connected
from ._table import EdgeTable
from ._task import Finder


def leiden_labels(
    table: EdgeTable, resolution: float, seed: int, finish: Finder | None = None
) -> Mail:
    """Return each vertex with a label, as one block in the part that its id hashes to.

    ``finish`` takes the place of Leiden in the one task that gets the contracted graph.
    """
    search = Search(resolution / (table.volume or 1), seed, finish)
    if table.links <= table.max_edges:
        return in_one_task(table, search.in_one_task)
    layout = lay_out(table)
    return labels_of(layout, connected(layout, search.communities(layout)))


def labels_of(layout: Layout, news: Mail) -> Mail:
    return layout.exchange(_keep_labels, news)


def in_one_task(table: EdgeTable, find: Finder) -> Mail:
    """Serve a table whose links fit a task. A vertex without any is a community of its own."""
    parts = owner_count(table)
    found = [solved_whole(table, find, parts)] if table.links else []
    return exchange(_with_unlinked, vertex_shares(table, parts), *found)


def numbered(labels: Mail) -> Mail:
    """Number the labels in blocks of vertices and labels from 0, without gaps."""
    wishes = exchange(partial(_ask, labels.parts), labels)
    counts = collect(_count_labels, wishes)
    offsets = dict(zip(counts, accumulate(counts.values(), initial=0), strict=False))
    return exchange(_renumber, labels, exchange(partial(_answer, offsets), wishes))


def _keep_labels(rows: Rows, news: list[News]) -> Letters:
    yield rows.part, own_labels(rows, news)


def _with_unlinked(part: int, shares: list[Any], found: list[Any] | None = None) -> Letters:
    vertices = vertices_of(shares)
    unlinked = vertices.ids[vertices.degrees == 0]
    ids, labels = joined([(unlinked, unlinked), *(found or [])])
    order = np.argsort(ids, kind="stable")
    yield part, (ids[order], labels[order])


def _ask(parts: int, part: int, blocks: list[Any]) -> Letters:
    labels = np.unique(joined(blocks)[1])
    return ((keeper, (part, own)) for keeper, (own,) in split(mixed(labels) % parts, labels))


def _distinct(wishes: list[Any]) -> Array:
    return np.unique(np.concatenate([labels for _, labels in wishes]))


def _count_labels(_: int, wishes: list[Any]) -> int:
    return len(_distinct(wishes))


def _answer(offsets: dict[int, int], part: int, wishes: list[Any]) -> Letters:
    distinct = _distinct(wishes)
    for asker, labels in wishes:
        yield asker, (labels, offsets[part] + np.searchsorted(distinct, labels))


def _renumber(part: int, blocks: list[Any], answers: list[Any]) -> Letters:
    ids, labels = joined(blocks)
    yield part, (ids, looked_up(labels, answers))
