"""Flattens the graphs that users hold into labels and arrays of indices."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from ..edges import EdgeList
from ..unimported import is_instance
from .frames import as_frame
from .libraries import from_igraph, from_networkit, from_networkx, from_rustworkx
from .matrices import from_matrix, is_sparse
from .pairs import from_array, from_pairs
from .tables import from_table

_ACCEPTED = "a graph, a table or array of edges, an iterable of pairs or a scipy sparse matrix"
_LIBRARIES = (
    ("networkx", "Graph", from_networkx),
    ("igraph", "Graph", from_igraph),
    ("networkit", "Graph", from_networkit),
    ("rustworkx", "PyGraph", from_rustworkx),
    ("rustworkx", "PyDiGraph", from_rustworkx),
)


def flatten(
    given: Any,
    weight: Hashable | None,
    directed: bool | None,
    source: Hashable | None = None,
    target: Hashable | None = None,
) -> EdgeList:
    """Return the edges, whose weights may be negative; ``source`` and ``target`` name columns."""
    for module, name, convert in _LIBRARIES:
        if is_instance(given, module, name):
            refuse_columns(given, source, target)
            return convert(given, weight)
    if (frame := as_frame(given)) is not None:
        return from_table(frame, weight, directed, source, target)
    refuse_columns(given, source, target)
    if is_sparse(given):
        return from_matrix(given, directed=directed, weighted=weight is not None)
    if isinstance(given, np.ndarray):
        return from_array(given, weight is not None, bool(directed))
    if is_instance(given, "networkx.classes.reportviews", "OutEdgeView"):
        # A multigraph's view yields keys, which would pass for weights; its call does not.
        return from_pairs(given(), weight, bool(directed))
    if isinstance(given, str | bytes | os.PathLike):
        raise TypeError(f"expected {_ACCEPTED}; for a file, use read_graph({given!r})")
    if isinstance(given, Mapping):
        raise TypeError(
            f"expected {_ACCEPTED}; for a mapping, use networkx.Graph(mapping) if it holds "
            "neighbours, or make a data frame if it holds columns"
        )
    if not isinstance(given, Iterable):
        raise TypeError(f"expected {_ACCEPTED}, not {type(given).__name__}")
    return from_pairs(given, weight, bool(directed))


def refuse_columns(given: Any, source: Hashable | None, target: Hashable | None) -> None:
    if source is not None or target is not None:
        raise TypeError(f"source and target name a table's columns; not a {type(given).__name__}'s")
