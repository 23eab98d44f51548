"""Ego-splitting of a DataFrame of edges, of which no task holds more than a given number."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, Literal

import numpy as np

from .._core import checks
from .._core.arrays import numpy_sets
from .._core.graph import Graph
from .._core.jvm import java_class, translated_errors
from .._core.warning import warn
from .._methods.ego import splitting
from .._methods.multilevel.partitions import infomap
from ._by_region import searched_by_region
from ._communities import MAX_EDGES, found_in_one_task
from ._frames import DataFrame, SparkSession, context_of, task_threads
from ._input import EdgeFrame
from ._layout import lay_out
from ._leiden import in_one_task, labels_of, leiden_labels, numbered
from ._mail import Array, Mail, joined
from ._personas import PersonaGraph, owners_of, persona_graph
from ._table import EdgeTable, checked_max_edges, require_room, summed
from ._task import graph_of, memberships
from ._transfer import read, to_frame


def ego_splitting(
    spark: SparkSession,
    edges: DataFrame,
    *,
    split: Literal["label_propagation", "components"] = "label_propagation",
    min_triangles: int = 3,
    partition: Literal["infomap", "leiden", "components"] = "infomap",
    weight: str | None = None,
    seed: int = 0,
    max_edges: int = MAX_EDGES,
    source: str = "src",
    target: str = "dst",
) -> DataFrame:
    """Compute :func:`pyjgrapht_bridge.ego_splitting` on a cluster.

    A vertex is split as on one machine, unless its ego network has more than ``max_edges`` edges,
    its own included. Then it keeps one persona, and so one community, and a warning says so. The
    result depends on the edges and the arguments, not on the cluster or the order of the rows.

    Parameters
    ----------
    spark, edges, weight, seed, max_edges, source, target
        As for :func:`leiden`.
    split, min_triangles
        As on one machine.
    partition : {"infomap", "leiden", "components"}
        How the persona graph is partitioned. Infomap runs in each region, as :func:`detect` does;
        the others contract the graph as :func:`leiden` does, and warn likewise if that stalls.

    Returns
    -------
    DataFrame
        The columns ``node`` and ``community``, with a row for each community of each vertex.

    Examples
    --------
    >>> pairs = [(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)]  # doctest: +SKIP
    >>> edges = spark.createDataFrame(pairs, ["src", "dst"])  # doctest: +SKIP
    >>> found = ego_splitting(spark, edges)  # doctest: +SKIP
    >>> found.where("node = 3").orderBy("community").collect()  # doctest: +SKIP
    [Row(node=3, community=0), Row(node=3, community=1)]
    """
    context_of(spark)
    rule = splitting.checked_rule(split, min_triangles, seed)
    checks.choice("partition", partition, splitting.PARTITIONS)
    max_edges = checked_max_edges(max_edges)
    frame = EdgeFrame(edges, source, target, weight)
    if frame.rows <= max_edges:
        method = partial(splitting.ego_splitting, partition=partition, **rule)
        return found_in_one_task(spark, frame, method, max_edges)
    require_room(frame.rows, max_edges)
    exponent = frame.weight_exponent if frame.weighted else None
    personas = persona_graph(partial(read, frame.numbered), frame.rows, exponent, rule, max_edges)
    labels = persona_labels(personas, partition, rule["seed"])
    found = to_frame(spark, "node bigint, community bigint", by_vertex, personas.rosters, labels)
    return frame.with_labels(found, "node")


def persona_labels(personas: PersonaGraph, partition: str, seed: int) -> Mail:
    """Return the personas with their communities, each in its bin."""
    if personas.unsplit:
        warn(
            f"{personas.unsplit} of the ego networks exceed max_edges={personas.table.max_edges}, "
            "so their vertices are not split and have one community each; "
            f"max_edges={personas.largest} would split them all"
        )
    if partition == "infomap":
        labels = _infomap_labels(personas.table, seed)
    elif partition == "leiden":
        labels = leiden_labels(personas.table, 1, seed)
    else:
        labels = leiden_labels(personas.table, 0, seed, _components)
    return personas.to_bins(numbered(labels))


def by_vertex(_: int, roster: list[Any], labels: list[Any]) -> Iterator[tuple[Array, Array]]:
    personas, communities = joined(labels)
    nodes, communities, _counts = summed(
        owners_of(personas, roster), communities, np.ones(len(personas))
    )
    yield nodes, communities


def _infomap_labels(table: EdgeTable, seed: int) -> Mail:
    """Search by region, since contraction by modularity would merge what Infomap keeps apart."""
    if table.links <= table.max_edges:
        return in_one_task(table, partial(_by_infomap, seed))
    layout = lay_out(table)
    return labels_of(layout, searched_by_region(layout, partial(_search_region, seed), seed))


def _search_region(seed: int, u: Array, v: Array, w: Array) -> tuple[Array, Array]:
    ids, graph = graph_of(u, v, w)
    members, communities = _by_infomap(seed, graph)
    return ids[members], communities


def _by_infomap(seed: int, graph: Graph) -> tuple[Array, Array]:
    return memberships(infomap(graph, seed=seed, threads=task_threads()))


def _components(graph: Graph) -> tuple[Array, Array]:
    with translated_errors():
        found = java_class(".graph.Subgraphs").components(graph.java.undirected())
    offsets, members = numpy_sets(found)
    return members, np.repeat(np.arange(len(offsets) - 1), np.diff(offsets))
