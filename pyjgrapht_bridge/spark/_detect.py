"""The default method's communities of an edge table of any size.

The method of one machine runs in each region. Then vertices move across the regions' borders, and
join further communities.
"""

from __future__ import annotations

import statistics
import warnings
from functools import partial
from typing import Any

import numpy as np

from .._core.communities import Communities
from .._core.graph import Graph
from .._core.jvm import java_class, translated_errors
from .._methods.auto.default import auto
from ._by_region import searched_by_region
from ._frames import task_threads
from ._layout import Layout, Rows, lay_out
from ._leiden import in_one_task
from ._mail import Array, Letters, Mail, exchange, joined
from ._overlaps import with_overlaps
from ._pieces import first_vertices
from ._table import EdgeTable, indexed
from ._task import graph_of, memberships

# One more edge changes nothing in a component of so many.
_LEAST_TO_CHAIN = 100


def detected_labels(table: EdgeTable, resolution: float, seed: int) -> Mail:
    """Return blocks of vertices and labels, in which a vertex may occur several times."""
    if table.links <= table.max_edges:
        return in_one_task(table, partial(_in_one_task, resolution, seed))
    layout = _tempered(lay_out(table))
    search = partial(_search_region, resolution, seed)
    return with_overlaps(layout, searched_by_region(layout, search, seed))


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
    resolution: float, seed: int, u: Array, v: Array, w: Array
) -> tuple[Array, Array]:
    """Where nothing beats chance, the coarse communities that make up the region stay."""
    ids, graph = graph_of(*_chained(u, v, w))
    found = _auto(graph, resolution, seed)
    if found.details["better_than_chance"] or resolution > 1:
        return ids, found.to_labels()
    return ids[:0], ids[:0]


def _chained(u: Array, v: Array, w: Array) -> tuple[Array, ...]:
    """Join a region's larger components, which the search could take for its answer, in a row."""
    ids, sources, targets = indexed(u, v)
    firsts = first_vertices(len(ids), sources, targets)
    chain = ids[np.flatnonzero(np.bincount(firsts[sources]) >= _LEAST_TO_CHAIN)]
    return joined([(u, v, w), (chain[:-1], chain[1:], np.full(len(chain[1:]), w.min()))])
