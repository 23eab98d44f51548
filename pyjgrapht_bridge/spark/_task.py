"""A graph that fits one task, in the form that the methods of one machine take."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from .._core.communities import Communities
from .._core.edges import EdgeList
from .._core.graph import Graph
from ._mail import Array
from ._table import indexed

# Returns the two columns of :func:`memberships`.
Finder: TypeAlias = Callable[[Graph], tuple[Array, Array]]


def graph_of(u: Array, v: Array, w: Array | None = None) -> tuple[Array, Graph]:
    """Return the labels, ascending, and the graph on their indices, whatever the rows' order."""
    labels, sources, targets = indexed(u, v)
    weights = None
    if w is not None and (w != 1).any():
        order = np.argsort(w)
        sources, targets, weights = sources[order], targets[order], w[order]
    return labels, Graph(EdgeList(range(len(labels)), sources, targets, weights))


def memberships(found: Communities) -> tuple[Array, Array]:
    """Return pairs of a vertex and a community, as two columns of indices."""
    return found._members, found._owners().astype(np.int64)
