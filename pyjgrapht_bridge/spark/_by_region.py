"""Runs a method of one machine in each region, and then moves vertices across the borders."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from ._layout import Layout, Rows
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split
from ._multilevel import Search
from ._news import News, announce, kept_sums, labels_in, looked_up, own_labels
from ._regions import regions

# Takes the ends and weights of a region's edges, and returns vertices and their labels. A vertex
# that it leaves out stays in its coarse community.
RegionSearch: TypeAlias = Callable[[Array, Array, Array], tuple[Array, Array]]

_SWEEPS = 2


def searched_by_region(layout: Layout, search: RegionSearch, seed: int) -> Mail:
    """Return the news of each vertex's community."""
    division = regions(layout, seed)
    step = partial(_search_region, layout.parts, search)
    found = exchange(step, division.edges(between=True), parts=layout.parts)
    news = layout.exchange(_settle, division.news, found)
    rate = _fitting_resolution(layout, news) / layout.table.volume
    return Search(rate, seed).move(layout, news, _SWEEPS)


def _search_region(parts: int, search: RegionSearch, part: int, edges: list[Any]) -> Letters:
    columns = joined(edges)
    edges.clear()
    ids, labels = search(*columns)
    return split(mixed(ids) % parts, ids, mixed(labels, part, -1))


def _settle(rows: Rows, news: list[News], found: list[Any]) -> Letters:
    ids, coarse = own_labels(rows, news)
    labels = looked_up(ids, found)
    return announce(rows, np.where(labels == ids, coarse, labels), rows.own.strengths)


def _fitting_resolution(layout: Layout, news: Mail) -> float:
    """Return the resolution at which modularity is the likelihood of the partition's own model.

    That is the logarithmic mean of the densities within and between, relative to chance: see M. E.
    J. Newman, "Equivalence between modularity optimization and maximum likelihood methods for
    community detection", Physical Review E, 2016.
    """
    volume = layout.table.volume
    cut = sum(layout.collect(_cut, news)) / volume
    expected = sum(collect(_squared_volumes, news).values()) / volume**2
    if not 0 < cut < 1 - expected:
        return 1
    within, between = (1 - cut) / expected, cut / (1 - expected)
    return float((within - between) / math.log(within / between))


def _cut(rows: Rows, news: list[News]) -> float:
    labels = labels_in(news)
    tails, heads, weights = rows.arcs()
    return float(weights[labels[tails] != labels[heads]].sum())


def _squared_volumes(_: int, news: list[News]) -> float:
    return sum(float((volumes**2).sum()) for volumes in kept_sums(news)[1:])
