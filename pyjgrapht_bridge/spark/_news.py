"""How the parts of a layout learn their neighbours' communities, and facts about those.

A part announces its vertices' communities to the parts that see them. It also tells each
community's keeper, the part that its label hashes to, what it adds to the community's sums and
which parts now see it. The keepers reply to those. So no part holds all communities.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ._layout import Layout, Rows
from ._mail import Array, Letters, Mail, exchange, joined, mixed, split


class News(NamedTuple):
    """What one part tells another. ``counts`` is None where each vertex has one community."""

    labels: Array
    counts: Array | None
    for_keeper: tuple[Array, ...] | None


def announce(rows: Rows, labels: Array, *amounts: Array, counts: Array | None = None) -> Letters:
    """Announce the own vertices' labels, so many for each, with amounts to be summed by label."""
    distinct, indices = np.unique(labels, return_inverse=True)
    sums = [np.bincount(indices, each, len(distinct)) for each in amounts]
    audiences = np.zeros((len(distinct), -(-rows.parts // 8)), np.uint8)
    places = {
        reader: seen if counts is None else _places(counts, seen)
        for reader, seen in rows.readers.items()
    }
    for reader, told in places.items():
        audiences[indices[told], reader // 8] |= 1 << reader % 8
    kept = dict(split(mixed(distinct) % rows.parts, distinct, audiences, *sums))
    nobody = np.empty(0, np.intp)
    for part in sorted(places.keys() | kept.keys()):
        lengths = None if counts is None else counts[rows.readers.get(part, nobody)]
        yield part, News(labels[places.get(part, nobody)], lengths, kept.get(part))


def alone(layout: Layout) -> Mail:
    """Announce each vertex as a community of its own, with its strength."""
    return layout.exchange(_announce_alone)


def labels_in(news: list[News]) -> Array:
    """Return the labels of all a part's nodes."""
    return np.concatenate([each.labels for each in news])


def own_labels(rows: Rows, news: list[News]) -> tuple[Array, Array]:
    return rows.own.ids, labels_in(news)[rows.owned]


def kept_sums(news: list[News]) -> tuple[Array, ...]:
    """Return the labels that a part keeps, ascending, and each of their sums."""
    return _kept(news)[1:] if any(each.for_keeper for each in news) else ()


def replies(
    news: Mail, answer: Callable[..., tuple[Array, ...]] | None = None, *more: Mail
) -> Mail:
    """Have the keepers reply with the sums, or ``answer(part, kept sums, blocks of more, ...)``."""
    return exchange(partial(_reply, answer), news, *more)


def heard(news: list[News], answers: list[Any]) -> tuple[Array, ...]:
    """Number the labels that a part sees; return the numbers, the labels and what was replied."""
    labels, *columns = joined(answers)
    order = np.argsort(labels)
    numbers = np.unique(labels_in(news), return_inverse=True)[1]
    return numbers, labels[order], *(column[order] for column in columns)


def looked_up(keys: Array, table: list[Any]) -> Array:
    """Replace keys by their values in blocks of keys and values. Those not there stay."""
    if not table:
        return keys
    known, values = joined(table)
    order = np.argsort(known)
    places = order[np.searchsorted(known, keys, sorter=order).clip(max=len(known) - 1)]
    return np.where(known[places] == keys, values[places], keys)


def _announce_alone(rows: Rows) -> Letters:
    return announce(rows, rows.own.ids, rows.own.strengths)


def _places(counts: Array, vertices: Array) -> Array:
    """Return where the labels of some vertices are, among those of all end to end."""
    lengths = counts[vertices]
    shifts = np.cumsum(counts, dtype=np.int64)[vertices] - np.cumsum(lengths, dtype=np.int64)
    return np.asarray(np.repeat(shifts, lengths) + np.arange(lengths.sum(dtype=np.int64)))


def _kept(news: list[News]) -> tuple[Array, ...]:
    told, masks, *amounts = joined([each.for_keeper for each in news if each.for_keeper])
    labels, indices = np.unique(told, return_inverse=True)
    order = np.argsort(indices)
    starts = np.flatnonzero(np.diff(indices[order], prepend=-1))
    audiences = np.bitwise_or.reduceat(masks[order], starts)
    return audiences, labels, *(np.bincount(indices, each) for each in amounts)


def _reply(
    answer: Callable[..., tuple[Array, ...]] | None, part: int, news: list[News], *more: list[Any]
) -> Letters:
    if not any(each.for_keeper for each in news):
        return
    audiences, labels, *sums = _kept(news)
    columns = sums if answer is None else answer(part, (labels, *sums), *more)
    for byte, masks in enumerate(np.ascontiguousarray(audiences.T)):
        for bit in range(8):
            if len(told := np.flatnonzero(masks & (1 << bit))):
                yield 8 * byte + bit, tuple(column[told] for column in (labels, *columns))
