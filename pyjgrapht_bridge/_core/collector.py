"""Pauses Python's garbage collector where its work would be wasted.

After each collection in Java, JPype has Python collect all of its objects. With a networkx graph in
memory, that takes a processor from the computation for most of the time.
"""

from __future__ import annotations

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

# More new objects than this show that other threads are at work, and may be leaving garbage.
_MOST_NEW_OBJECTS = 10_000
# Python 3.12 freezes a few hundred objects itself. A program that freezes has many thousands.
_MOST_FROZEN_BY_PYTHON = 1000

_pauses: set[CollectorPause] = set()


class CollectorPause:
    """Lasts for a ``with`` block in which Java works, or until a collection could be of use."""

    def __init__(self, monitor: Any) -> None:
        self._monitor = monitor
        self._limit = gc.get_count()[0] + _MOST_NEW_OBJECTS

    def __enter__(self) -> CollectorPause:
        if gc.isenabled() and self._monitor.hasRoomyHeap():
            _pauses.add(self)
            gc.disable()
        return self

    def review(self) -> None:
        """End the pause if Python is making garbage, or if Java needs what that may hold on to."""
        if self in _pauses and (
            gc.get_count()[0] > self._limit or not self._monitor.hasRoomyHeap()
        ):
            self._end()

    def _end(self) -> None:
        if self in _pauses:
            gc.enable()
            _pauses.discard(self)

    def __exit__(self, *_: object) -> None:
        self._end()


@contextmanager
def making_many_objects() -> Iterator[None]:
    """Python would search millions of new objects for cycles again and again, and find none."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def passing_over_old_objects() -> Iterator[None]:
    """Keep collections to the objects made in the block, unless the program froze some itself.

    JPype asks for a collection whenever the process has grown, as it does when the JVM starts.
    """
    if gc.get_freeze_count() > _MOST_FROZEN_BY_PYTHON:
        yield
        return
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


def _end_all() -> None:
    for pause in list(_pauses):
        pause._end()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_end_all)
