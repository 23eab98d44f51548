"""Friendship groups of a graph that no machine holds.

The vertices are hashed into parts. Trios bring each part the ego networks of its vertices, the
Java kernel finds the groups there, and the parts' votes settle which groups are maximal.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .._core.arrays import java_ints, numpy_ints, numpy_sets
from .._core.builders import build
from .._core.calls import run_java
from .._core.jvm import java_class, translated_errors
from ._frames import (
    DataFrame,
    SparkSession,
    checked_partitions,
    context_of,
    task_threads,
    unchecked_ends,
)
from ._input import EdgeFrame
from ._mail import Array, Letters, Mail, exchange, joined, mixed, split
from ._task import graph_of
from ._transfer import StoredEdges, to_frame
from ._triangles import Shelving, Trio

_EDGES_PER_PART = 1_000_000


def friendship_groups(
    spark: SparkSession,
    edges: DataFrame,
    *,
    maximal: bool = False,
    source: str = "src",
    target: str = "dst",
    partitions: int | None = None,
) -> DataFrame:
    """Compute :func:`pyjgrapht_bridge.friendship_groups`, at radius 1, on a cluster.

    No edge or group passes through the driver. Direction and repeated edges are ignored, and a
    vertex that has only loops is a group of its own.

    Parameters
    ----------
    spark : SparkSession
    edges : DataFrame
        It is read more than once.
    maximal : bool
        Drop the groups that lie within another.
    source, target : str
        The columns that hold the ends of an edge: both integers or both strings.
    partitions : int, optional
        The number of parts, each of which must fit a task with the ego networks of its vertices.
        By default one for each million edges, and at least one for each core.

    Returns
    -------
    DataFrame
        A row for each group, with the ascending array ``members``.

    Examples
    --------
    >>> edges = spark.createDataFrame([(1, 2), (2, 3)], "src int, dst int")  # doctest: +SKIP
    >>> friendship_groups(spark, edges).orderBy("members").collect()  # doctest: +SKIP
    [Row(members=[1, 2]), Row(members=[2, 3])]
    """
    cores = context_of(spark).defaultParallelism
    ends = unchecked_ends(edges, source, target)
    named = None if ends.dtypes[0][1] == "bigint" else EdgeFrame(edges, source, target, None)
    stored = StoredEdges(ends if named is None else named.numbered, _EDGES_PER_PART)
    parts = checked_partitions(partitions, max(cores, stored.rows // _EDGES_PER_PART + 1))
    shelving = Shelving.for_parts(parts)
    lent = stored.send(partial(lend, shelving), len(shelving.trios))
    ballots = ballots_of(lent, shelving, bool(maximal))
    if named is None:
        return to_frame(spark, "members array<bigint>", partial(elect, bool(maximal)), ballots)
    from pyspark.sql import functions as sql

    step = partial(_elect_by_member, bool(maximal))
    members = named.with_labels(to_frame(spark, "key bigint, node bigint", step, ballots), "node")
    ascending = sql.array_sort(sql.collect_list("node")).alias("members")
    return members.groupBy("key").agg(ascending).select("members")


def lend(shelving: Shelving, u: Array, v: Array) -> Letters:
    for keeper, block in shelving.shelve(u, v):
        yield from shelving.lend(keeper, block)


def ballots_of(lent: Mail, shelving: Shelving, maximal: bool) -> Mail:
    parts = shelving.colouring.parts
    networks = exchange(partial(_send_ego_networks, shelving, parts), lent, parts=parts)
    return exchange(partial(_vote, parts, maximal), networks)


def _send_ego_networks(shelving: Shelving, parts: int, number: int, lent: list[Any]) -> Letters:
    trio = Trio(shelving, number, lent)
    return trio.ego_networks(mixed(trio.ids) % parts)


def _vote(parts: int, maximal: bool, part: int, blocks: list[Any]) -> Letters:
    """Send each group that an owned vertex has to the part that its members hash to."""
    ids, graph = graph_of(*joined(blocks))
    hashes, java_graph = mixed(ids), graph.java

    def work(execution: Any) -> Any:
        clustering = build(".clustering.ego.OverlappingClustering", java_graph, execution)
        owned = java_ints(np.flatnonzero(hashes % parts == part))
        return java_class(".bridge.OwnedGroups").of(
            java_graph.undirected(), clustering.getGroupCover(maximal), owned
        )

    found = run_java(work, task_threads())
    offsets, members = numpy_sets(found.groups())
    sizes = np.diff(offsets)
    addresses = np.add.reduceat(hashes[members], offsets[:-1]) % parts
    by_group = split(addresses, sizes, numpy_ints(found.votes()), numpy_ints(found.centres()))
    by_member = split(np.repeat(addresses, sizes), ids[members])
    for (address, groups), (_, own) in zip(by_group, by_member, strict=True):
        yield address, groups + own


def elect(maximal: bool, _: int, ballots: list[Any]) -> Iterator[tuple[tuple[Array, Array]]]:
    import jpype

    sizes, votes, centres, members = joined(ballots)
    members = members.astype(np.int64)
    with translated_errors():
        counted = java_class(".internal.egonets.Ballots").count(
            java_ints(_offsets(sizes)), jpype.JArray(jpype.JLong)(members), java_ints(votes)
        )
    elected = numpy_ints(counted) >= (centres if maximal else 1)
    yield ((_offsets(sizes[elected]), members[np.repeat(elected, sizes)]),)


def _elect_by_member(maximal: bool, part: int, ballots: list[Any]) -> Iterator[tuple[Array, Array]]:
    """Yield a row for each member, with a key that no other group has."""
    for ((offsets, members),) in elect(maximal, part, ballots):
        keys = (part << 32) + np.arange(len(offsets) - 1, dtype=np.int64)
        yield np.repeat(keys, np.diff(offsets)), members


def _offsets(sizes: Array) -> Array:
    return np.append(0, np.cumsum(sizes))
