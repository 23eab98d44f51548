"""Ego-splitting, and the persona graph that it partitions."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from ..._core import checks
from ..._core.arrays import numpy_ints
from ..._core.builders import build
from ..._core.calls import Progress, run_java
from ..._core.communities import Communities
from ..._core.detection import cluster, java_constant
from ..._core.graph import Graph, GraphLike, from_compact, prepare
from ..._core.registry import detection_method, documented

if TYPE_CHECKING:
    import networkx as nx

PARTITIONS = ("infomap", "leiden", "components")


def checked_rule(split: str, min_triangles: int, seed: int) -> dict[str, Any]:
    """Check what decides a vertex's personas. This needs no JVM."""
    return {
        "split": checks.choice("split", split, ("label_propagation", "components")),
        "min_triangles": checks.integer("min_triangles", min_triangles),
        "seed": checks.seed(seed),
    }


def persona_options(rule: dict[str, Any]) -> dict[str, Any]:
    return rule | {"split": java_constant(".clustering.ego.EgonetSplit", rule["split"])}


def persona_graph(
    G: GraphLike,
    *,
    split: Literal["label_propagation", "components"] = "label_propagation",
    min_triangles: int = 3,
    weight: Hashable | None = "weight",
    seed: int = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> nx.Graph:
    """Split each vertex into one persona for each group in its ego network.

    A persona is a pair of the vertex and a number, which counts from 0 in the order of the groups'
    first members. An edge joins the two personas whose groups hold its other end, and keeps its
    weight as ``"weight"``. Direction and loops are ignored, and parallel edges are summed.

    Parameters
    ----------
    G : graph
    split, min_triangles
        As for :func:`ego_splitting`.
    {common}

    Examples
    --------
    >>> personas = persona_graph([(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)])
    >>> list(personas)
    [(1, 0), (2, 0), (3, 0), (3, 1), (4, 0), (5, 0)]
    >>> list(personas[3, 1])
    [(4, 0), (5, 0)]
    """
    options = persona_options(checked_rule(split, min_triangles, seed))
    graph, java_graph = prepare(G, weight)

    def work(execution: Any) -> Graph:
        generator = build(".clustering.ego.PersonaGraphGenerator", java_graph, execution, **options)
        owners = numpy_ints(generator.getOwners())
        numbers = np.arange(len(owners)) - np.searchsorted(owners, owners)
        vertices = map(graph.nodes.__getitem__, owners.tolist())
        labels = list(zip(vertices, numbers.tolist(), strict=True))
        return from_compact(generator.generateCompact(), labels)

    return run_java(work, threads, progress).to_networkx()


documented(persona_graph)


@detection_method("overlapping", weights="used", loops="ignored")
def ego_splitting(
    G: GraphLike,
    *,
    split: Literal["label_propagation", "components"] = "label_propagation",
    min_triangles: int = 3,
    partition: Literal["infomap", "leiden", "components"] = "infomap",
    weight: Hashable | None = "weight",
    seed: int = 0,
    threads: int | None = None,
    progress: Progress = False,
) -> Communities:
    """Split each vertex into personas by its ego network, and partition those.

    A vertex belongs to the communities of its personas in the :func:`persona_graph`.

    Parameters
    ----------
    G : graph
    split : {"label_propagation", "components"}
        How an ego network, taken without the ego, is divided into groups.
    min_triangles : int
        A group gets a persona if it closes so many triangles with the ego, or at least one and no
        fewer than any other; the rest join the strongest. With 0, as published, all get one.
    partition : {"infomap", "leiden", "components"}
        How the persona graph is partitioned.
    {common}

    References
    ----------
    A. Epasto, S. Lattanzi and R. Paes Leme, "Ego-splitting Framework: from Non-Overlapping to
    Overlapping Clusters", KDD 2017.

    Examples
    --------
    >>> ego_splitting([(1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)]).to_lists()
    [[1, 2, 3], [3, 4, 5]]
    """
    checks.choice("partition", partition, PARTITIONS)
    name = "ego.EgoSplittingClustering"
    options = persona_options(checked_rule(split, min_triangles, seed))
    options["partition"] = java_constant(f".clustering.{name}$Partition", partition)
    return cluster(name, G, options, weight, threads, progress)
