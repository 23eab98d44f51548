"""Copies primitive arrays across the bridge, each in one piece."""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .jvm import java_class, start

Ints: TypeAlias = NDArray[np.int32]
Floats: TypeAlias = NDArray[np.float64]

# Lending an array costs about as much as copying one of this length.
_LEAST_TO_SHARE = 1 << 12


def java_ints(values: ArrayLike) -> Any:
    import jpype

    start()
    return jpype.JArray(jpype.JInt)(np.ascontiguousarray(values, dtype=np.int32))


def java_view(values: Ints) -> Any:
    """Return an ``IntBuffer`` over an array that never changes; a large one is not copied.

    JPype keeps the array alive until Java's collector has taken the buffer.
    """
    import jpype.nio

    if len(values) < _LEAST_TO_SHARE:
        return java_class("java.nio.IntBuffer").wrap(java_ints(values))
    start()
    shared = jpype.nio.convertToDirectBuffer(np.require(values, np.int32, ["C", "A", "W"]))
    return shared.order(java_class("java.nio.ByteOrder").nativeOrder()).asIntBuffer()


def java_doubles(values: ArrayLike) -> Any:
    import jpype

    start()
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values, dtype=np.float64))


def java_vertex(index: int) -> Any:
    """Box an index as a ``CompactGraph`` vertex; JPype would make a ``Long`` of it."""
    return java_class("java.lang.Integer")(index)


def java_sets(offsets: ArrayLike, members: ArrayLike) -> Any:
    """Return sets that lie end to end as an ``int[][]``."""
    return java_class(".graph.Rows")(java_ints(offsets), java_ints(members)).toArrays()


def numpy_ints(array: Any) -> Ints:
    return np.array(memoryview(array), dtype=np.int32)


def numpy_doubles(array: Any) -> Floats:
    return np.array(memoryview(array), dtype=np.float64)


def numpy_vertices(collection: Any) -> Ints:
    """Return a Java collection of ``Integer``."""
    return numpy_ints(java_class(".bridge.FlatArrays").unbox(collection))


def numpy_sets(sets: Any) -> tuple[Ints, Ints]:
    """Return an ``int[][]`` as offsets and members."""
    return numpy_rows(java_class(".graph.Rows").of(sets))


def numpy_rows(rows: Any) -> tuple[Ints, Ints]:
    """Return Java ``Rows`` as offsets and members."""
    return numpy_ints(rows.offsets()), numpy_ints(rows.values())
