"""Time and memory from one million edges to ten, on overlapping LFR graphs, in a 2 GB heap."""

from __future__ import annotations

from functools import partial

import pyjgrapht_bridge as pjb

from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender, measure_in_turns


def run(bench: Bench) -> None:
    methods = [
        name for name in ("overlapping_clustering", "leiden", "auto") if bench.wants(name, "")
    ]
    if not methods:
        return
    datasets = [
        bench.generate(name, n, mu=0.3, overlapping_nodes=n // 10)
        for name, n in (("1M edges", 100_000), ("10M edges", 1_000_000))
    ]
    for method in methods:
        detect = partial(pjb.detect, method=method, threads=bench.threads)
        # Both sizes get a warm-up and a median, or the ratio would compare cold with warm.
        ours = Contender("ours", Dataset.ours, detect, enough_seconds=100)
        small, large = measure_in_turns(
            [(ours, each) for each in datasets], bench.repeats, bench.threads
        )
        bench.row(
            {
                "job": method,
                "1M edges": small,
                "10M edges": large,
                "time ratio": f"{large.seconds / small.seconds:.1f}",
                "memory ratio": f"{large.peak_megabytes / small.peak_megabytes:.1f}",
            }
        )
