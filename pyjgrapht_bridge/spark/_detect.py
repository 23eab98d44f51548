"""The default method's communities of an edge table of any size.

The method of one machine runs in each region. Then vertices move across the regions' borders, and
join further communities.
"""

from __future__ import annotations

import math
import statistics
import warnings
from functools import partial
from typing import Any

import numpy as np

from .._core.communities import Communities
from .._core.graph import Graph
from .._core.jvm import java_class, translated_errors
from .._methods.auto.default import auto
from ._frames import task_threads
from ._layout import Layout, Rows, lay_out
from ._leiden import in_one_task
from ._mail import Array, Letters, Mail, collect, exchange, joined, mixed, split
from ._multilevel import Search
from ._news import News, announce, kept_sums, labels_in, looked_up, own_labels
from ._overlaps import with_overlaps
from ._pieces import first_vertices
from ._regions import regions
from ._table import EdgeTable, indexed
from ._task import graph_of, memberships

_SWEEPS = 2
# One more edge changes nothing in a component of so many.
_LEAST_TO_CHAIN = 100


def detected_labels(table: EdgeTable, resolution: float, seed: int) -> Mail:
    """Return blocks of vertices and labels, in which a vertex may occur several times."""
    if table.links <= table.max_edges:
        return in_one_task(table, partial(_in_one_task, resolution, seed))
    layout = _tempered(lay_out(table))
    division = regions(layout, seed)
    search = partial(_search_region, layout.parts, resolution, seed)
    found = exchange(search, division.edges(between=True), parts=layout.parts)
    news = layout.exchange(_settle, division.news, found)
    rate = _fitting_resolution(layout, news) / layout.table.volume
    return with_overlaps(layout, Search(rate, seed).move(layout, news, _SWEEPS))


def _auto(graph: Graph, resolution: float, seed: int) -> Communities:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        return auto(graph, resolution=resolution, seed=seed, threads=task_threads())


def _in_one_task(resolution: float, seed: int, graph: Graph) -> tuple[Array, Array]:
    return memberships(_auto(graph, resolution, seed))


def _tempered(layout: Layout) -> Layout:
    """Even out weights so skewed that a few edges would decide everything, as one machine does."""
    exponent = statistics.median_high(layout.collect(_exponent))
    if exponent == 1:
        return layout
    table = layout.table
    return lay_out(EdgeTable.of(exchange(partial(_raised, exponent), table.edges), table.max_edges))


def _exponent(rows: Rows) -> float:
    if rows.weights is None:
        return 1
    with translated_errors():
        kernel = java_class(".internal.scales.PartTempering")
        return float(kernel.exponent(rows.java(), rows.owned.start, rows.owned.stop))


def _raised(exponent: float, part: int, edges: list[Any]) -> Letters:
    ((u, v, w),) = edges
    yield part, (u, v, w**exponent)


def _search_region(
    parts: int, resolution: float, seed: int, part: int, edges: list[Any]
) -> Letters:
    """Where nothing beats chance, the coarse communities that make up the region stay."""
    ids, graph = graph_of(*_chained(*joined(edges)))
    edges.clear()
    found = _auto(graph, resolution, seed)
    if found.details["better_than_chance"] or resolution > 1:
        yield from split(mixed(ids) % parts, ids, mixed(found.to_labels(), part, -1))


def _chained(u: Array, v: Array, w: Array) -> tuple[Array, ...]:
    """Join a region's larger components, which the search could take for its answer, in a row."""
    ids, sources, targets = indexed(u, v)
    firsts = first_vertices(len(ids), sources, targets)
    chain = ids[np.flatnonzero(np.bincount(firsts[sources]) >= _LEAST_TO_CHAIN)]
    return joined([(u, v, w), (chain[:-1], chain[1:], np.full(len(chain[1:]), w.min()))])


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
