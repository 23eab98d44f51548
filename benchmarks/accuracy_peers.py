"""The methods whose accuracy is compared, each at its default settings."""

from __future__ import annotations

import random
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import pyjgrapht_bridge as pjb

from .datasets import Dataset
from .peers import igraph_leiden, networkit_lfm
from .timing import Contender

# 30 s for the method, and some for imports.
_TIMEOUT = 34
_CDLIB: dict[str, dict[str, Any]] = {
    "lpanni": {},
    "slpa": {},
    "demon": {"epsilon": 0.25},
    "angel": {"threshold": 0.25},
    "kclique": {"k": 4},
    "core_expansion": {},
}


def contender(
    name: str, convert: Callable[[Dataset], Any], find: Callable[[Any], Any], sets: Any = list
) -> Contender:
    """A single seeded run, whose verdict is its best-match F1."""

    def prepare(dataset: Dataset) -> tuple[Any, Dataset]:
        random.seed(0)
        np.random.seed(0)
        return convert(dataset), dataset

    def judge(prepared: tuple[Any, Dataset], found: Any) -> float:
        return pjb.best_match_f1(sets(found), prepared[1].truth or [])

    return Contender(name, prepare, lambda it: find(it[0]), judge, warm=False, timeout=_TIMEOUT)


def ours(method: str, threads: int) -> Contender:
    return contender(method, Dataset.ours, partial(pjb.detect, method=method, threads=threads))


def _cdlib_call(dataset: Dataset, method: str) -> Callable[[], Any]:
    from cdlib import algorithms

    return partial(getattr(algorithms, method), dataset.networkx(), **_CDLIB[method])


def _seeded_networkit(dataset: Dataset) -> Any:
    import networkit

    networkit.setSeed(0, False)
    return dataset.networkit()


def peers() -> list[Contender]:
    return [
        contender("igraph Leiden", Dataset.igraph, igraph_leiden),
        contender("igraph Infomap", Dataset.igraph, lambda graph: graph.community_infomap()),
        contender(
            "NetworKit LFM",
            _seeded_networkit,
            networkit_lfm,
            lambda cover: [cover.getMembers(subset) for subset in cover.getSubsetIds()],
        ),
        *(
            contender(
                f"CDlib {method}",
                partial(_cdlib_call, method=method),
                lambda call: call(),
                lambda found: found.communities,
            )
            for method in _CDLIB
        ),
    ]
