"""The cost of the Spark jobs for each edge, on two executors of one core."""

from __future__ import annotations

import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge import spark as cluster

from .. import graphframes
from ..datasets import Dataset
from ..harness import Bench
from ..local_spark import local_cluster
from ..timing import Contender

_SETTINGS = {"spark.sql.autoBroadcastJoinThreshold": "-1"}
_WARM_UP_EDGES = 20_000
_RUNS_OF_GROUPS = 3
_PROPAGATION_ROUNDS = 10
# The ends of 30 million edges alone take 240 MB, and their rows of neighbours as much again.
_SMALL_HEAP = "256m"
_SMALL_WORKERS = {
    "spark.executor.pyspark.memory": "2g",
    "spark.executorEnv.PYJGRAPHT_MEMORY": _SMALL_HEAP,
}
_MOST_EDGES = 2_000_000
_PLANTED = {"mu": 0.3, "average_degree": 20, "max_degree": 50, "min_community": 20}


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
        shuffled, times, m = _shuffled_bytes(spark), [], len(dataset.edges)
        # Spark's own code is still being compiled in the first run.
        for _ in range(_RUNS_OF_GROUPS):
            start = time.perf_counter()
            groups = cluster.friendship_groups(spark, edges, maximal=True)
            members = groups.selectExpr("sum(size(members))").first()[0]
            times.append(time.perf_counter() - start)
        return {
            "first time": f"{times[0]:.3g} s",
            "core time an edge, run by run": ", ".join(f"{2e6 * it / m:.1f} µs" for it in times),
            "Python worker": f"{_worker_megabytes(spark):.0f} MB",
            "shuffled an edge": f"{(_shuffled_bytes(spark) - shuffled) / m / len(times):.0f} B",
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


@contextmanager
def _on_cluster(dataset: Dataset, settings: dict[str, str]) -> Iterator[tuple[Any, Any]]:
    """Yield a session and the edges, which it reads from Parquet."""
    import pyarrow as pa
    from pyarrow import parquet

    with local_cluster(settings) as spark, tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "edges.parquet"))
        parquet.write_table(pa.table(list(dataset.edges.T.copy()), ["src", "dst"]), path)
        yield spark, spark.read.parquet(path)


def _quality(dataset: Dataset, nodes: Any, communities: Any) -> str:
    """Return the F1 where the truth overlaps, and else the modularity."""
    labels = np.unique(communities, return_inverse=True)[1]
    if dataset.name.endswith("overlapping") and dataset.truth:
        found = np.split(nodes[np.argsort(labels)], np.cumsum(np.bincount(labels))[:-1])
        return f"F1 {pjb.best_match_f1([each.tolist() for each in found], dataset.truth):.3f}"
    by_vertex = np.zeros(dataset.n, np.int32)
    by_vertex[nodes] = labels
    ends = by_vertex[dataset.edges]
    shares = np.bincount(ends.ravel()) / ends.size
    return f"modularity {np.mean(ends[:, 0] == ends[:, 1]) - shares @ shares:.3f}"


def _processor_seconds() -> float:
    """Return the time that this process and the cluster's have computed, ended ones included."""
    import psutil

    family = [psutil.Process(), *psutil.Process().children(recursive=True)]
    return float(sum(sum(process.cpu_times()[:4]) for process in family))


def _figures(spark: Any, dataset: Dataset, find: Callable[[], Any]) -> dict[str, str]:
    used, start = _processor_seconds(), time.perf_counter()
    found = find().toArrow()
    seconds, m = time.perf_counter() - start, len(dataset.edges)
    return {
        "time": f"{seconds:.3g} s",
        "CPU an edge": f"{1e6 * (_processor_seconds() - used) / m:.0f} µs",
        "shuffled an edge": f"{_shuffled_bytes(spark) / m:.0f} B",
        "quality": _quality(dataset, *(column.to_numpy() for column in found.columns)),
    }


def _in_parts(method: Callable[..., Any], dataset: Dataset) -> dict[str, str]:
    max_edges = min(len(dataset.edges) // 10, _MOST_EDGES)
    with _on_cluster(dataset, _SMALL_WORKERS) as (spark, edges):
        figures = _figures(spark, dataset, partial(method, spark, edges, max_edges=max_edges))
        return figures | {"Python worker": f"{_worker_megabytes(spark):.0f} MB"}


def _propagation(dataset: Dataset) -> dict[str, str]:
    with (
        tempfile.TemporaryDirectory() as folder,
        _on_cluster(dataset, graphframes.settings(folder)) as (spark, edges),
    ):
        spark.sparkContext.setCheckpointDir(str(Path(folder, "checkpoints")))
        find = partial(graphframes.label_propagation, spark, edges, _PROPAGATION_ROUNDS)
        return _figures(spark, dataset, find) | {"Python worker": ""}


def _judge(prepared: tuple[Dataset, Any], found: Any) -> str:
    lists = found.to_lists()
    communities = np.repeat(np.arange(len(lists)), list(map(len, lists)))
    return _quality(prepared[0], np.concatenate(lists), communities)


def _on_one_machine(bench: Bench, method: Callable[..., Any], dataset: Dataset, heap: str) -> str:
    def prepare(given: Dataset) -> tuple[Dataset, Any]:
        return given, given.ours()

    contender = Contender("", prepare, lambda both: method(both[1]), _judge, warm=False, heap=heap)
    return str(bench.measure(contender, dataset))


def _measure(
    bench: Bench, job: str, figures: Callable[[Dataset], Any], dataset: Dataset, **more: str
) -> None:
    contender = Contender(job, lambda it: it, figures, lambda _, row: row, warm=False, timeout=3600)
    result = bench.measure(contender, dataset)
    cells = result.verdict or {"failure": result.failure}
    bench.row({"job": job, "graph": dataset.name} | cells | more)


def _compare(bench: Bench, name: str, dataset: Dataset) -> None:
    alone = {"one machine": _on_one_machine(bench, getattr(pjb, name), dataset, "6g")}
    _measure(
        bench, f"{name} on Spark", partial(_in_parts, getattr(cluster, name)), dataset, **alone
    )


def run(bench: Bench) -> None:
    for dataset in bench.datasets("leiden on Spark", "com-dblp", "loc-gowalla"):
        _compare(bench, "leiden", dataset)
    for dataset in bench.datasets(job := "GraphFrames' label propagation", "com-dblp"):
        _measure(bench, job, _propagation, dataset, **{"one machine": ""})
    if bench.wants("detect on Spark", name := "LFR 500k overlapping"):
        overlaps = {"max_community": 100, "overlapping_nodes": 10_000}
        _compare(bench, "detect", bench.generate(name, 50_000, **_PLANTED, **overlaps))
    if bench.wants("leiden on Spark", name := "LFR 30M"):
        dataset = bench.generate(name, 3_000_000, **_PLANTED, max_community=1000)
        _compare(bench, "leiden", dataset)
        outcome = _on_one_machine(bench, pjb.leiden, dataset, _SMALL_HEAP)
        bench.row({"graph": name, "one machine with a worker's heap": outcome})
    for dataset in bench.datasets(job := "maximal groups on Spark", "loc-gowalla"):
        _measure(bench, job, _groups, dataset)
    if bench.wants(job, name := "LFR 5M"):
        _measure(bench, job, _groups, bench.generate(name, 500_000, **_PLANTED, max_community=100))
    for dataset in bench.datasets(job := "betweenness on Spark", "as-caida20071105"):
        _measure(bench, job, _betweenness, dataset)
