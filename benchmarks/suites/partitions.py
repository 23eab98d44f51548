"""Louvain, Leiden, label propagation and Infomap, beside NetworKit and igraph."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..peers import igraph_infomap, igraph_leiden, networkit_louvain
from ..timing import Contender


def _our_modularity(graph: Any, found: Any) -> str:
    return f"Q {pjb.modularity(graph, found):.4f}"


def _igraph_modularity(graph: Any, found: Any) -> str:
    return f"Q {graph.modularity(found.membership):.4f}"


def _networkit_modularity(graph: Any, found: Any) -> str:
    import networkit

    return f"Q {networkit.community.Modularity().getQuality(found, graph):.4f}"


def _networkit_propagation(graph: Any) -> Any:
    import networkit

    return networkit.community.PLP(graph).run().getPartition()


def _code_length(dataset: Dataset, graph: Any, found: Any) -> str:
    """The map equation, by one formula for both sides."""

    def total(shares: Any) -> float:
        return float((shares[shares > 0] * np.log2(shares[shares > 0])).sum())

    labels = found.membership
    if isinstance(found, pjb.Communities):
        labels = [own for (own,) in labels.values()]
    ends, arcs = np.asarray(labels)[dataset.edges], dataset.edges.size
    flows = np.bincount(ends.ravel(), minlength=dataset.n) / arcs
    exits = np.bincount(ends[ends[:, 0] != ends[:, 1]].ravel(), minlength=dataset.n) / arcs
    modules = total(exits.sum(keepdims=True)) - 2 * total(exits) + total(exits + flows)
    return f"{modules - total(np.bincount(dataset.edges.ravel()) / arcs):.4f} bits"


def run(bench: Bench) -> None:
    rivals = {
        "louvain": Contender(
            "NetworKit PLM", Dataset.networkit, networkit_louvain, _networkit_modularity
        ),
        "leiden": Contender("igraph", Dataset.igraph, igraph_leiden, _igraph_modularity),
        "label_propagation": Contender(
            "NetworKit PLP", Dataset.networkit, _networkit_propagation, _networkit_modularity
        ),
    }
    for method, rival in rivals.items():
        detect = partial(pjb.detect, method=method, threads=bench.threads)
        for dataset in bench.datasets(method, *LARGE):
            ours = Contender("ours", Dataset.ours, detect, _our_modularity)
            bench.compare(method, dataset, ours, rival)

    for dataset in bench.datasets("infomap", "facebook_combined", "ca-HepTh"):
        length = partial(_code_length, dataset)
        ours = Contender("ours", Dataset.ours, partial(pjb.infomap, threads=bench.threads), length)
        rival = Contender("igraph", Dataset.igraph, igraph_infomap, length)
        bench.compare("infomap", dataset, ours, rival)
