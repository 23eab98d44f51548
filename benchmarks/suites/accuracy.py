"""Best-match F1 of all our methods and nine peers, on twelve graphs with known communities."""

from __future__ import annotations

from statistics import fmean
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from ..accuracy_peers import ours, peers
from ..datasets import Dataset
from ..harness import Bench
from ..timing import Contender

_GRAPHS = {
    "lfr-n700-om2-on140": "LFR 1",
    "lfr-n700-om3-on280": "LFR 2",
    "lfr-n1700-om3-on340": "LFR 3",
    "facebook-ego-0": "ego 0",
    "facebook-ego-348": "ego 348",
    "facebook-ego-698": "ego 698",
    "facebook-ego-1684": "ego 1684",
    "yeast-krogan-core": "yeast",
    "email-Eu-core": "email",
    "football": "football",
    "com-amazon-SUBSAMPLE-communitygan": "amazon",
    "com-youtube-SUBSAMPLE-communitygan": "youtube",
}
_MARGINS = (0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5)


def run(bench: Bench) -> None:
    datasets = list(bench.datasets("accuracy", *_GRAPHS))
    if not datasets:
        return
    names = [name for name in pjb.methods() if name != "biclique_percolation"]
    for contender in [*(ours(name, bench.threads) for name in names), *peers()]:
        results = [bench.measure(contender, dataset) for dataset in datasets]
        cells = {
            _GRAPHS[dataset.name]: "-" if result.failure else f"{result.verdict:.2f}"
            for dataset, result in zip(datasets, results, strict=True)
        }
        summary = {
            "mean": f"{fmean(result.verdict or 0 for result in results):.3f}",
            "seconds": f"{sum(result.seconds for result in results if not result.failure):.1f}",
        }
        bench.row({"method": contender.name} | summary | cells)
    if len(datasets) > 1:
        _leave_one_out(bench, datasets)


def _scores_by_margin(dataset: Dataset) -> list[float]:
    """The score that auto would get with each value of its one margin."""
    graph = dataset.ours()
    details = pjb.auto(graph).details
    infomap, leiden = pjb.infomap(graph), pjb.leiden(graph, resolution=details["leiden_resolution"])
    kept, other = (
        pjb.best_match_f1(pjb.add_overlaps(graph, partition), dataset.truth or [])
        for partition in (infomap, leiden)
    )
    bits = details["bits_saved"]
    allowance = abs(bits["leiden"]) * (len(infomap) > len(leiden))
    return [kept if bits["infomap"] + m * allowance >= bits["leiden"] else other for m in _MARGINS]


def _leave_one_out(bench: Bench, datasets: list[Dataset]) -> None:
    probe = Contender("auto", lambda d: d, _scores_by_margin, lambda _, scores: scores, warm=False)
    table: list[Any] = [bench.measure(probe, dataset).verdict for dataset in datasets]
    totals = [sum(column) for column in zip(*table, strict=True)]
    held_out = [row[np.argmax(np.subtract(totals, row).round(9))] for row in table]
    means = {str(m): f"{total / len(table):.3f}" for m, total in zip(_MARGINS, totals, strict=True)}
    bench.row(
        {"auto's margin": "mean"} | means | {"chosen on the others": f"{fmean(held_out):.3f}"}
    )
