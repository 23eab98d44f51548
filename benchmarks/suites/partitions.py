"""Louvain, Leiden, label propagation and Infomap, beside NetworKit, igraph and infomap.

icebug, a fork of NetworKit, installs under NetworKit's name. To add it, put it in a folder of its
own with ``pip install --no-deps --target FOLDER icebug``, and set ``ICEBUG=FOLDER``.
"""

from __future__ import annotations

import os
import sys
from functools import partial
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..peers import igraph_infomap, igraph_leiden, networkit_leiden, networkit_louvain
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


def _icebug_graph(folder: str, dataset: Dataset) -> Any:
    sys.path.insert(0, folder)
    import networkit

    if not networkit.__file__.startswith(folder):
        raise ImportError(f"icebug was not loaded from {folder}")
    return dataset.networkit()


def _leiden_rivals() -> list[Contender]:
    rivals = [
        Contender("igraph", Dataset.igraph, igraph_leiden, _igraph_modularity),
        Contender(
            "NetworKit ParallelLeiden", Dataset.networkit, networkit_leiden, _networkit_modularity
        ),
    ]
    if folder := os.environ.get("ICEBUG"):
        prepare = partial(_icebug_graph, os.path.abspath(folder))
        for variant in ("ParallelLeiden", "ParallelLeidenView"):
            search = partial(networkit_leiden, variant=variant)
            rivals.append(Contender(f"icebug {variant}", prepare, search, _networkit_modularity))
    return rivals


def _infomap_network(dataset: Dataset) -> Any:
    import infomap

    search = infomap.Infomap("--silent --two-level --seed 1")
    search.add_nodes(range(dataset.n))
    search.add_links(dataset.edges.tolist())
    return search


def _infomap_package(search: Any) -> Any:
    search.run()
    return search


def _labels(found: Any) -> Any:
    if isinstance(found, pjb.Communities):
        return [own for (own,) in found.membership.values()]
    if hasattr(found, "get_modules"):
        return [module for _, module in sorted(found.get_modules().items())]
    return found.membership


def _code_length(dataset: Dataset, graph: Any, found: Any) -> str:
    """The two-level map equation, by one formula for all sides."""

    def total(shares: Any) -> float:
        return float((shares[shares > 0] * np.log2(shares[shares > 0])).sum())

    ends, arcs = np.asarray(_labels(found))[dataset.edges], dataset.edges.size
    flows = np.bincount(ends.ravel(), minlength=dataset.n) / arcs
    exits = np.bincount(ends[ends[:, 0] != ends[:, 1]].ravel(), minlength=dataset.n) / arcs
    modules = total(exits.sum(keepdims=True)) - 2 * total(exits) + total(exits + flows)
    return f"{modules - total(np.bincount(dataset.edges.ravel()) / arcs):.4f} bits"


def run(bench: Bench) -> None:
    plm = Contender("NetworKit PLM", Dataset.networkit, networkit_louvain, _networkit_modularity)
    plp = Contender(
        "NetworKit PLP", Dataset.networkit, _networkit_propagation, _networkit_modularity
    )
    peers = {"louvain": [plm], "leiden": _leiden_rivals(), "label_propagation": [plp]}
    for method, rivals in peers.items():
        detect = partial(pjb.detect, method=method, threads=bench.threads)
        for dataset in bench.datasets(method, *LARGE):
            ours = Contender("ours", Dataset.ours, detect, _our_modularity)
            bench.compare(method, dataset, ours, *rivals)

    for dataset in bench.datasets("infomap", "facebook_combined", "ca-HepTh"):
        length = partial(_code_length, dataset)
        ours = Contender("ours", Dataset.ours, partial(pjb.infomap, threads=bench.threads), length)
        igraph = Contender("igraph", Dataset.igraph, igraph_infomap, length)
        package = Contender("infomap package", _infomap_network, _infomap_package, length)
        bench.compare("infomap", dataset, ours, igraph, package)
