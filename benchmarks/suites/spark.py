"""The cost of the Spark jobs for each edge, on two executors of one core."""

from __future__ import annotations

import resource
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge import spark as cluster

from ..datasets import Dataset
from ..harness import Bench
from ..local_spark import local_cluster
from ..timing import Contender

_SETTINGS = {"spark.sql.autoBroadcastJoinThreshold": "-1"}
_WARM_UP_EDGES = 20_000


def _shuffled_bytes(spark: Any) -> int:
    executors = spark.sparkContext._jsc.sc().statusStore().executorList(True)
    return sum(executors.apply(i).totalShuffleWrite() for i in range(executors.size()))


def _worker_megabytes(spark: Any) -> float:
    tasks = spark.sparkContext.parallelize(range(8), 8)
    peak = tasks.map(lambda _: resource.getrusage(resource.RUSAGE_SELF).ru_maxrss).max()
    return float(peak / (2**20 if sys.platform == "darwin" else 2**10))


def _groups(dataset: Dataset) -> dict[str, str]:
    with local_cluster(_SETTINGS) as spark, tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.csv")
        np.savetxt(path, dataset.edges, "%d", ",")
        edges = spark.read.csv(str(path), "src long, dst long")
        cluster.friendship_groups(spark, edges.limit(_WARM_UP_EDGES), maximal=True).count()
        shuffled, start = _shuffled_bytes(spark), time.perf_counter()
        groups = cluster.friendship_groups(spark, edges, maximal=True)
        members = groups.selectExpr("sum(size(members))").first()[0]
        seconds, m = time.perf_counter() - start, len(dataset.edges)
        return {
            "time": f"{seconds:.3g} s",
            "core time an edge": f"{2e6 * seconds / m:.0f} µs",
            "Python worker": f"{_worker_megabytes(spark):.0f} MB",
            "shuffled an edge": f"{(_shuffled_bytes(spark) - shuffled) / m:.0f} B",
            "members an edge": f"{members / m:.2f}",
        }


def _betweenness(dataset: Dataset) -> dict[str, str]:
    def seconds(call: Callable[[], Any]) -> float:
        start = time.perf_counter()
        call()
        return time.perf_counter() - start

    graph = dataset.ours()
    with local_cluster() as spark:
        cluster.betweenness_centrality(spark, graph, k=500).count()
        spread = seconds(lambda: cluster.betweenness_centrality(spark, graph).count())
    alone = seconds(partial(pjb.betweenness_centrality, graph, threads=2))
    return {
        "time": f"{spread:.3g} s",
        "core time a source and edge": f"{2e9 * spread / dataset.n / len(dataset.edges):.1f} ns",
        "without Spark": f"{alone:.3g} s",
    }


def run(bench: Bench) -> None:
    for job, figures, graphs in [
        ("maximal groups on Spark", _groups, ["loc-gowalla"]),
        ("betweenness on Spark", _betweenness, ["as-caida20071105"]),
    ]:
        for dataset in bench.datasets(job, *graphs):
            contender = Contender(job, lambda same: same, figures, lambda _, row: row, warm=False)
            result = bench.measure(contender, dataset)
            cells = result.verdict or {"failure": result.failure}
            bench.row({"job": job, "graph": dataset.name} | cells)
