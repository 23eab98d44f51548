"""Communities of a DataFrame of edges, of which no task holds more than a given number."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from .._core import checks
from .._core.communities import Communities
from .._core.warning import warn
from .._methods.auto.default import auto
from .._methods.multilevel import partitions
from ._detect import detected_labels
from ._frames import DataFrame, SparkSession, context_of, task_threads
from ._input import EdgeFrame
from ._leiden import leiden_labels, numbered
from ._mail import Array, Letters, Mail, collect, exchange, joined
from ._table import EdgeTable, checked_max_edges, read_table, require_room
from ._task import graph_of, memberships
from ._transfer import read, to_frame

# So many fit a worker that has 2 GB of address space.
MAX_EDGES = 2_000_000


def leiden(
    spark: SparkSession,
    edges: DataFrame,
    *,
    weight: str | None = None,
    resolution: float = 1,
    seed: int = 0,
    max_edges: int = MAX_EDGES,
    source: str = "src",
    target: str = "dst",
) -> DataFrame:
    """Maximise modularity as :func:`pyjgrapht_bridge.leiden` does, on a cluster.

    Every community is connected. Direction is ignored, parallel edges are summed and loops count.
    The result depends on the edges and the arguments, not on the cluster or the order of the rows.
    It warns if contraction stalls above ``max_edges``.

    Parameters
    ----------
    spark : SparkSession
    edges : DataFrame
        It is read more than once.
    weight : str, optional
        The column of the weights, which must be finite and not negative.
    resolution : float
        A higher one favours smaller communities.
    seed : int
    max_edges : int
        The most edges that a task holds, at least 1000. With no more rows than this, the result is
        that of one machine for the vertices in ascending order.
    source, target : str
        The columns that hold the ends of an edge: both integers or both strings.

    Returns
    -------
    DataFrame
        A row for each vertex, with the columns ``node`` and ``community``, numbered from 0.

    Examples
    --------
    >>> edges = spark.createDataFrame([(1, 2), (3, 4)], "src int, dst int")  # doctest: +SKIP
    >>> leiden(spark, edges).orderBy("node").collect()[1:3]  # doctest: +SKIP
    [Row(node=2, community=0), Row(node=3, community=1)]
    """
    options = {"resolution": checks.number("resolution", resolution), "seed": checks.seed(seed)}
    columns = source, target, weight
    return _find(spark, edges, columns, max_edges, partitions.leiden, leiden_labels, options)


def detect(
    spark: SparkSession,
    edges: DataFrame,
    *,
    weight: str | None = None,
    resolution: float = 1,
    seed: int = 0,
    max_edges: int = MAX_EDGES,
    source: str = "src",
    target: str = "dst",
) -> DataFrame:
    """Find overlapping communities as :func:`pyjgrapht_bridge.auto` does, on a cluster.

    The graph is cut along coarse communities into regions that fit a task, and each region is
    searched at its own scale. Then vertices move across the borders, and overlaps are added.

    Parameters
    ----------
    spark, edges, weight, seed, max_edges, source, target
        As for :func:`leiden`.
    resolution : float
        Above 1 gives finer communities than the scale found, below 1 coarser ones. None is larger
        than a region, unless nothing was found within it.

    Returns
    -------
    DataFrame
        The columns ``node`` and ``community``, with a row for each community of each vertex.

    Examples
    --------
    >>> pairs = [(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)]  # doctest: +SKIP
    >>> edges = spark.createDataFrame(pairs, ["src", "dst"])  # doctest: +SKIP
    >>> detect(spark, edges).where("node = 3").orderBy("community").collect()  # doctest: +SKIP
    [Row(node=3, community=0), Row(node=3, community=1)]
    """
    options = {"resolution": checks.positive("resolution", resolution), "seed": checks.seed(seed)}
    return _find(spark, edges, (source, target, weight), max_edges, auto, detected_labels, options)


def _find(
    spark: SparkSession,
    edges: DataFrame,
    columns: tuple[str, str, str | None],
    max_edges: int,
    on_one_machine: Callable[..., Communities],
    in_parts: Callable[..., Mail],
    options: dict[str, Any],
) -> DataFrame:
    context_of(spark)
    max_edges = checked_max_edges(max_edges)
    frame = EdgeFrame(edges, *columns)
    if frame.rows <= max_edges:
        return found_in_one_task(spark, frame, partial(on_one_machine, **options), max_edges)
    labels = numbered(in_parts(_table_of(frame, max_edges), **options))
    return frame.with_labels(
        to_frame(spark, "node bigint, community bigint", _blocks, labels), "node"
    )


def found_in_one_task(
    spark: SparkSession, frame: EdgeFrame, method: Callable[..., Communities], max_edges: int
) -> DataFrame:
    """Run a method of one machine on edges that fit a task, and repeat its warnings here."""
    whole = read(frame.labelled, _to_one_part, 1, max_edges)
    found = exchange(partial(_on_one_machine, method), whole)
    for message in collect(_messages, found).get(0, []):
        warn(message)
    return to_frame(spark, f"node {frame.kind}, community bigint", _columns, found)


def _table_of(frame: EdgeFrame, max_edges: int) -> EdgeTable:
    require_room(frame.rows, max_edges)
    exponent = frame.weight_exponent if frame.weighted else None
    return read_table(partial(read, frame.numbered), frame.rows, exponent, max_edges)


def _to_one_part(*columns: Array) -> Letters:
    yield 0, columns


def _on_one_machine(method: Callable[..., Communities], _: int, blocks: list[Any]) -> Letters:
    labels, graph = graph_of(*joined(blocks))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        members, communities = memberships(method(graph, threads=task_threads()))
    messages = [str(each.message) for each in caught if each.category is UserWarning]
    yield 0, ((labels[members], communities), messages)


def _columns(_: int, found: list[Any]) -> Iterator[Any]:
    yield found[0][0]


def _messages(_: int, found: list[Any]) -> Any:
    return found[0][1]


def _blocks(_: int, blocks: list[Any]) -> Iterator[Any]:
    return iter(blocks)
