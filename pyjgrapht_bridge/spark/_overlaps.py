"""Adds overlaps to a partition, in a layout that keeps the residents of each home together."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from .._core.arrays import java_doubles, java_ints, numpy_rows
from .._core.calls import run_java
from .._core.jvm import java_class
from ._division import Division
from ._frames import task_threads
from ._layout import Layout, Rows, lay_out
from ._mail import Array, Letters, Mail, exchange, joined, mixed, split
from ._multilevel import contracted
from ._news import News, announce, heard, labels_in, looked_up, own_labels, replies

_ROUNDS = 4
# A home longer than this share of a stride may be cut, so that the parts fill evenly.
_MOST_WHOLE = 1 / 8


@dataclass(frozen=True)
class _Whole:
    """What the model needs to know of the whole graph, without its loops."""

    vertices: int
    links: int
    mean_weight: float


def with_overlaps(layout: Layout, news: Mail) -> Mail:
    """Return blocks of vertices and labels, in which a vertex may occur several times."""
    table = layout.table
    division = Division.of(layout, news, table.max_edges // 2)
    parts = max(division.parts, layout.parts)
    told, line = (division.news, division.places), (division.stride, parts)
    names = layout.exchange(partial(_announce_names, *line), *told)
    residents = layout.exchange(partial(_send_residents, *line), *told, parts=parts)
    by_home = lay_out(contracted(layout, names), parts, np.asarray)

    whole = _Whole(layout.linked, table.links, table.link_weight / table.links)
    news = homes = by_home.exchange(partial(_announce_homes, whole), residents)
    for turn in range(_ROUNDS):
        step = partial(_improve, whole, turn)
        news = by_home.exchange(step, news, replies(news), *([homes] if turn else []))
    return exchange(_memberships, by_home.rows, news, residents)


def _names(stride: int, parts: int, rows: Rows, news: list[News], places: list[Any]) -> Array:
    """Give the own vertices new ids, whose remainders are the parts of their homes."""
    numbers, _, starts, lengths = heard(news, places)
    starts, lengths = starts[numbers[rows.owned]], lengths[numbers[rows.owned]]
    lots = mixed(rows.own.ids, 1)
    shifts = np.where(lengths > _MOST_WHOLE * stride, lots % lengths.clip(1), 0)
    # Vertices without links take up no length, so they are dealt out evenly.
    targets = np.where(rows.own.degrees > 0, (starts + shifts) // stride, lots % parts)
    return np.asarray((np.arange(len(starts)) * rows.parts + rows.part) * parts + targets)


def _announce_names(stride: int, parts: int, rows: Rows, *told: list[Any]) -> Letters:
    return announce(rows, _names(stride, parts, rows, *told))


def _send_residents(stride: int, parts: int, rows: Rows, *told: list[Any]) -> Letters:
    names = _names(stride, parts, rows, *told)
    return split(names % parts, names, *own_labels(rows, told[0]))


def _announce_shares(whole: _Whole, rows: Rows, labels: Array, counts: Array) -> Letters:
    """A vertex divides its strength equally among its communities."""
    shares = (rows.own.strengths - 2 * rows.own.loops).clip(0) / whole.mean_weight / counts
    amounts = np.repeat(shares, counts), np.ones(len(labels))
    return announce(rows, labels, *amounts, counts=counts)


def _announce_homes(whole: _Whole, rows: Rows, residents: list[Any]) -> Letters:
    homes = looked_up(rows.own.ids, [(names, labels) for names, _, labels in residents])
    return _announce_shares(whole, rows, homes, np.ones(len(homes), np.int8))


def _improve(
    whole: _Whole,
    turn: int,
    rows: Rows,
    news: list[News],
    sums: list[Any],
    homes: list[News] | None = None,
) -> Letters:
    numbers, labels, volumes, sizes = heard(news, sums)
    offsets = np.append(0, np.cumsum(_counts_in(news)))
    # A vertex never leaves its home, so that is among the labels.
    home_numbers = np.searchsorted(labels, labels_in(homes or news))
    weights = rows.arcs()[2] / whole.mean_weight

    def work(execution: Any) -> tuple[Array, Array]:
        search = java_class(".clustering.auto.PartOverlaps")(
            replace(rows, weights=weights).whole_only().java(),
            java_ints(home_numbers),
            java_class(".graph.Rows")(java_ints(offsets), java_ints(numbers)),
            java_doubles(volumes),
            java_ints(sizes),
            2.0 * whole.links,
        )
        return numpy_rows(search.improve(whole.vertices, turn == 0, turn == _ROUNDS - 1, execution))

    offsets, numbers = run_java(work, task_threads())
    own_numbers = numbers[offsets[rows.owned.start] : offsets[rows.owned.stop]]
    counts = np.diff(offsets)[rows.owned].astype(np.int8)
    return _announce_shares(whole, rows, labels[own_numbers], counts)


def _counts_in(news: list[News]) -> Array:
    return np.concatenate([each.counts for each in news if each.counts is not None])


def _memberships(part: int, own: list[Rows], news: list[News], residents: list[Any]) -> Letters:
    if not residents:
        return
    names, ids, homes = joined(residents)
    for rows in own:
        members = np.repeat(np.arange(len(rows.nodes)), _counts_in(news))
        is_own = (rows.owned.start <= members) & (members < rows.owned.stop)
        yield (
            part,
            (looked_up(rows.nodes[members[is_own]], [(names, ids)]), labels_in(news)[is_own]),
        )
    unlinked = ~np.isin(names, own[0].own.ids if own else [])
    yield part, (ids[unlinked], homes[unlinked])
