"""Calls to peers that several suites make."""

from __future__ import annotations

from typing import Any

from .datasets import Dataset
from .timing import Contender


def networkit_lfm(graph: Any) -> Any:
    import networkit

    return networkit.community.LFM(graph, networkit.scd.LFMLocal(graph)).run().getCover()


def networkit_louvain(graph: Any) -> Any:
    import networkit

    return networkit.community.PLM(graph).run().getPartition()


def networkit_leiden(graph: Any, variant: str = "ParallelLeiden") -> Any:
    import networkit

    return getattr(networkit.community, variant)(graph).run().getPartition()


def igraph_leiden(graph: Any) -> Any:
    weights = "weight" if graph.is_weighted() else None
    return graph.community_leiden(objective_function="modularity", weights=weights)


def igraph_infomap(graph: Any) -> Any:
    return graph.community_infomap(trials=1)


NETWORKIT_LFM = Contender("NetworKit LFM", Dataset.networkit, networkit_lfm)
