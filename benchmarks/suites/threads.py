"""What a second thread gains over whole runs, and what sixteen could at most.

The shares come from sampling the stack of a run on one thread. The bound is Amdahl's: it assumes
that shared loops divide perfectly, which memory does not allow. Two separate runs at once, of one
thread each, show what the machine's second processor is worth.
"""

from __future__ import annotations

import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from typing import Any

import pyjgrapht_bridge as pjb

from ..datasets import LARGE, Dataset
from ..harness import Bench
from ..timing import Contender

_CORES = 16
_SAMPLING_SECONDS = 3
# These are single tasks of a loop, which no second thread can help with.
_SEQUENTIAL = ("GroupMerger", "FlowSearch")


def _width(stack: str) -> int:
    """Return how many threads could share the work that a stack is doing."""
    if "takeChunks" not in stack or any(name in stack for name in _SEQUENTIAL):
        return 1
    return 2 if "SideBySide.lambda$run" in stack else _CORES


def _shares_by_width(method: str, graph: Any, _: Any) -> dict[int, float]:
    import jpype

    threads, arrays = jpype.JClass("java.lang.Thread"), jpype.JClass("java.util.Arrays")
    seconds: Counter[int] = Counter()
    with ThreadPoolExecutor(1) as pool:
        while seconds.total() < _SAMPLING_SECONDS * 1e9:
            call = pool.submit(pjb.detect, graph, method=method, threads=1)
            last = time.perf_counter_ns()
            while not call.done():
                time.sleep(0.005)
                stacks = map(arrays.toString, threads.getAllStackTraces().values())
                width, now = _width("".join(map(str, stacks))), time.perf_counter_ns()
                seconds[width] += now - last
                last = now
            call.result()
    return {width: seconds[width] / seconds.total() for width in (1, 2, _CORES)}


def _two_runs_at_once(method: str, graph: Any) -> Any:
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(partial(pjb.detect, method=method, threads=1), [graph, graph]))


def run(bench: Bench) -> None:
    for method in ("leiden", "auto", "overlapping_clustering"):
        two, one = (
            Contender("ours", Dataset.ours, partial(pjb.detect, method=method, threads=threads))
            for threads in (2, 1)
        )
        one = replace(one, judge=partial(_shares_by_width, method))
        pair = Contender("ours", Dataset.ours, partial(_two_runs_at_once, method))
        for dataset in bench.datasets(method, *LARGE):
            quick, slow, both = bench.measure_together(dataset, two, one, pair)
            shares = slow.verdict
            bound = 1 / sum(share / width for width, share in shares.items())
            bench.row(
                {
                    "job": method,
                    "graph": dataset.name,
                    "one thread": f"{slow.seconds:.3g} s",
                    "speed-up on two": f"{slow.seconds / quick.seconds:.2f}",
                    "of two runs at once": f"{2 * slow.seconds / both.seconds:.2f}",
                    "sequential": f"{shares[1]:.0%}",
                    "on two threads at most": f"{shares[2]:.0%}",
                    f"bound on {_CORES}": f"{bound:.1f}",
                }
            )
