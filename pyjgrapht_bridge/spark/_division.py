"""Divides a graph along its communities: they are lined up, and the line is cut into parts."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from typing import Any

import numpy as np

from ._layout import Layout, Rows
from ._mail import Array, Letters, Mail, collect, mixed, split
from ._news import News, announce, heard, kept_sums, own_labels, replies


@dataclass(frozen=True)
class Division:
    """``places`` replies to ``news`` with each community's start and length on the line.

    The length is the sum of its degrees. ``long`` lists the communities longer than a part's
    ``stride``. The others go whole to the part where they start, so no part gets two strides.
    """

    layout: Layout
    news: Mail
    places: Mail
    stride: int
    parts: int
    long: Array

    @staticmethod
    def of(layout: Layout, news: Mail, stride: int) -> Division:
        news = layout.exchange(_announce_degrees, news)
        measures = collect(partial(_measure, stride), news)
        ends = list(accumulate((length for length, _ in measures.values()), initial=0))
        places = replies(news, partial(_line_up, dict(zip(measures, ends, strict=False))))
        long = np.concatenate([labels for _, labels in measures.values()])
        return Division(layout, news, places, stride, ends[-1] // stride + 1, long)

    def edges(self, between: bool = False) -> Mail:
        """Send each part the links within its communities; those of a long one are spread out.

        With ``between`` it also gets the links between them, and nothing of the long ones.
        """
        step = partial(_send_edges, self.stride, between)
        return self.layout.exchange(step, self.news, self.places, parts=self.parts)


def _announce_degrees(rows: Rows, news: list[News]) -> Letters:
    return announce(rows, own_labels(rows, news)[1], rows.own.degrees)


def _measure(stride: int, _: int, news: list[News]) -> tuple[int, Array]:
    labels, lengths = kept_sums(news) or (np.empty(0, np.int64),) * 2
    return int(lengths.sum()), labels[lengths > stride]


def _line_up(offsets: dict[int, int], part: int, kept: tuple[Array, ...]) -> tuple[Array, Array]:
    lengths = kept[1].astype(np.int64)
    return offsets[part] + np.cumsum(lengths) - lengths, lengths


def _send_edges(
    stride: int, between: bool, rows: Rows, news: list[News], places: list[Any]
) -> Letters:
    numbers, _labels, starts, lengths = heard(news, places)
    tails, heads, weights = rows.arcs()
    groups = np.where(lengths > stride, -1, starts // stride)[numbers] if between else numbers
    taken = (groups[tails] == groups[heads]) & (groups[tails] >= 0)
    u, v = rows.nodes[tails], rows.nodes[heads]
    taken &= u < v
    u, v, weights, communities = u[taken], v[taken], weights[taken], numbers[tails[taken]]
    lengths = lengths[communities]
    shifts = np.where(lengths > stride, mixed(u, v) % lengths, 0)
    return split((starts[communities] + shifts) // stride, u, v, weights)
