"""Work in a new process, where the JVM has yet to start or to compile.

Both sides have imported their library before the clock starts; ours has not imported JPype.
"""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..peers import igraph_leiden, networkit_leiden, networkit_louvain
from ..timing import Contender, Measurement

_MOST_PROCESSES = 5
_CALLS = 9


def _in_new_processes(
    bench: Bench, dataset: Dataset, *contenders: Contender
) -> list[list[Measurement]]:
    """Return each contender's measurements, from processes that take turns."""
    cold = [replace(contender, warm=False) for contender in contenders]
    count = min(bench.repeats, _MOST_PROCESSES)
    rounds = [bench.measure_together(dataset, *cold) for _ in range(count)]
    return [list(own) for own in zip(*rounds, strict=True)]


def _median(runs: list[Measurement]) -> Measurement:
    return next((run for run in runs if run.failure), None) or Measurement(
        statistics.median(run.seconds for run in runs),
        statistics.median(run.peak_megabytes for run in runs),
    )


def _with_networkit(dataset: Dataset) -> Dataset:
    __import__("networkit")
    return dataset


def _generated(bench: Bench, job: str, **vertices: int) -> Iterator[Dataset]:
    for size, n in vertices.items():
        if bench.wants(job, name := f"LFR, {size.lstrip('_')} edges"):
            yield replace(bench.generate(name, n, mu=0.3), truth=None)


def _from_an_array(bench: Bench) -> None:
    job, leiden = "array to leiden", partial(pjb.leiden, threads=bench.threads)
    # A tight heap would hide what the collector takes when it is free to.
    ours = Contender("ours", lambda dataset: dataset.edges, leiden, heap="8g")
    hasty = replace(ours, jvm_options="-XX:TieredStopAtLevel=1")
    peer = Contender("ParallelLeiden", _with_networkit, lambda it: networkit_leiden(it.networkit()))
    for datasets in bench.datasets(job, *LARGE), _generated(bench, job, _5M=500_000, _8M=800_000):
        for dataset in datasets:
            runs = _in_new_processes(bench, dataset, ours, hasty, peer)
            mine, hastier, theirs = map(_median, runs)
            bench.report(job, dataset, mine, peer.name, theirs)
            bench.report(f"{job}, {hasty.jvm_options}", dataset, hastier, peer.name, theirs)


def _first_calls(name: str, prepare: Callable[[Dataset], Any], call: Any) -> Contender:
    """Its verdict is the time of each call."""

    def seconds(graph: Any) -> float:
        start = time.perf_counter()
        call(graph)
        return time.perf_counter() - start

    return Contender(
        name, prepare, lambda graph: [seconds(graph) for _ in range(_CALLS)], lambda _, it: it
    )


def _middling(bench: Bench) -> None:
    for method, peer in (
        (pjb.louvain, _first_calls("PLM", Dataset.networkit, networkit_louvain)),
        (pjb.leiden, _first_calls("igraph", Dataset.igraph, igraph_leiden)),
    ):
        job = f"first nine calls of {method.__name__}"
        ours = _first_calls("ours", Dataset.ours, partial(method, threads=bench.threads))
        for dataset in *bench.datasets(job, "email-Enron"), *_generated(bench, job, _200k=20_000):
            mine, theirs = (
                [statistics.median(run.verdict) for run in runs]
                for runs in _in_new_processes(bench, dataset, ours, peer)
            )
            ratios = sorted(slow / quick for quick, slow in zip(mine, theirs, strict=True))
            bench.row(
                {
                    "job": job,
                    "graph": dataset.name,
                    "ours": f"{statistics.median(mine):.3g} s",
                    "peer": peer.name,
                    "theirs": f"{statistics.median(theirs):.3g} s",
                    "speed-up in each process": " ".join(f"{ratio:.1f}" for ratio in ratios),
                }
            )


def _betweenness(bench: Bench) -> None:
    job = "first betweenness"
    call = partial(pjb.betweenness_centrality, threads=bench.threads)
    for dataset in bench.datasets(job, "ca-HepTh", "facebook_combined"):
        (runs,) = _in_new_processes(bench, dataset, _first_calls("ours", Dataset.ours, call))
        first = statistics.median(run.verdict[0] for run in runs)
        later = statistics.median(seconds for run in runs for seconds in run.verdict[1:])
        times = {"first call": f"{first:.3g} s", "later ones": f"{later:.3g} s"}
        bench.row({"job": job, "graph": dataset.name} | times | {"ratio": f"{first / later:.2f}"})


def run(bench: Bench) -> None:
    _from_an_array(bench)
    _middling(bench)
    _betweenness(bench)
