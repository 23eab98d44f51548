"""Traffic load, and greedy routing, beside networkx's load."""

from __future__ import annotations

from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender


def _networkx_load(graph: Any) -> Any:
    import networkx

    return networkx.load_centrality(graph)


def _embed_and_route(graph: pjb.Graph, threads: int) -> float:
    return pjb.greedy_embedding(graph).routing_quality(threads=threads)["delivery_rate"]


def run(bench: Bench) -> None:
    load, routing = (
        Contender("ours", Dataset.ours, partial(function, threads=bench.threads))
        for function in (pjb.load_centrality, _embed_and_route)
    )
    networkx = Contender("networkx", Dataset.networkx, _networkx_load, warm=False)
    for dataset in bench.datasets("load_centrality", "as20000102"):
        _, theirs = bench.compare("load_centrality", dataset, load, networkx)
        seconds = bench.measure(routing, dataset).seconds
        bench.row(
            {
                "graph": dataset.name,
                "greedy embedding and 10,000 routes": f"{seconds:.3g} s",
                "networkx's load": f"{theirs.seconds:.3g} s",
            }
        )
