"""Fits the JVM under a cap on the address space, such as ``ulimit -v`` or Spark sets.

The cap counts what is reserved, used or not. Left alone the JVM reserves gigabytes, and ends the
whole process when it is refused them.
"""

from __future__ import annotations

import ctypes
import mmap
import os
import re
import sys
from pathlib import Path

_MB = 2**20
_LEAST_HEAP = 16 * _MB
# Metaspace, shared classes, further libraries, and what the compilers allocate.
_NATIVE_MEMORY = 192 * _MB
# The collectors' tables grow with the heap.
_COST_OF_A_HEAP_BYTE = 1.1
_SERVICE_THREADS = 12
# Beside its worker, a processor gets threads that collect and compile.
_HELPER_STACKS = 4 * _MB
_ARENA = 64 * _MB
_M_ARENA_MAX = -8


def address_cap() -> int | None:
    """Return the cap in bytes, if there is one. Only Linux enforces it."""
    if sys.platform != "linux":
        return None
    import resource

    cap = resource.getrlimit(resource.RLIMIT_AS)[0]
    return None if cap == resource.RLIM_INFINITY else cap


def fit_under_cap(options: list[str], library: Path) -> list[str]:
    """Limit malloc's arenas, and return options for the sizes that nobody has chosen."""
    cap = address_cap()
    if cap is None:
        return []
    room = cap - _reserved_already()
    # In the order in which the JVM reads them: the last one wins.
    given = " ".join(
        [os.environ.get("JAVA_TOOL_OPTIONS", ""), *options, os.environ.get("_JAVA_OPTIONS", "")]
    )
    added = []

    def setting(name: str, fitting: int) -> int:
        chosen = last_size(f"-XX:{name}=", given)
        if chosen is None:
            added.append(f"-XX:{name}={fitting}")
        return fitting if chosen is None else chosen

    # Each kind of reservation gets a share of the room, up to the JVM's own default.
    classes = setting("CompressedClassSpaceSize", _within(room // 32, 32, 1024))
    code = setting("ReservedCodeCacheSize", _within(room // 16, 32, 240))
    stack = last_size("-Xss", given) or _MB
    processors, affordable = _processors(), max(1, room // 8 // (stack + _HELPER_STACKS))
    if affordable < processors:
        processors = setting("ActiveProcessorCount", affordable)
    stacks = _SERVICE_THREADS * stack + processors * (stack + _HELPER_STACKS)
    chosen_arenas = _chosen_arenas()
    arenas = chosen_arenas or min(1 + max(room, 0) // 16 // _ARENA, 8 * processors)
    # The first arena is the process's own heap, which reserves nothing.
    native = _NATIVE_MEMORY + _modules_size(library) + (arenas - 1) * _ARENA
    fixed = native + classes + code + stacks

    heap = last_size("-Xmx|-XX:MaxHeapSize=", given)
    if heap is None:
        # As with the machine's memory, half is left to Python.
        half = max((room - fixed) // 2 // _MB * _MB, _LEAST_HEAP)
        least = last_size("-Xms|-XX:InitialHeapSize=", given) or 0
        heap = max(setting("ErgoHeapSizeLimit", half), least)
    needed = fixed + int(heap * _COST_OF_A_HEAP_BYTE)
    if needed > room:
        raise RuntimeError(
            f"the address space of this process is capped at {cap // _MB} MB, of which "
            f"{max(room, 0) // _MB} MB are free, and a JVM with a heap of {heap // _MB} MB needs "
            f"{needed // _MB} MB; raise the cap (RLIMIT_AS, which 'ulimit -v' and "
            "spark.executor.pyspark.memory set)"
            + (", or ask for a smaller heap" if heap > _LEAST_HEAP else "")
        )
    if chosen_arenas is None:
        _limit_arenas(arenas)
    return added


def _within(size: int, least_megabytes: int, most_megabytes: int) -> int:
    return min(max(size // _MB, least_megabytes), most_megabytes) * _MB


def last_size(prefix: str, options: str) -> int | None:
    """Return the bytes that the last option with a prefix, which is a pattern, asks for."""
    found = re.findall(rf"(?:{prefix})(\d+)([kmgtKMGT]?)\b", options)
    if not found:
        return None
    digits, unit = found[-1]
    return int(digits) << 10 * ["", "k", "m", "g", "t"].index(unit.lower())


def _reserved_already() -> int:
    try:
        return int(Path("/proc/self/statm").read_text().split()[0]) * mmap.PAGESIZE
    except OSError:
        return 0


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1


def _modules_size(library: Path) -> int:
    """Return the size of the runtime's own classes, which the JVM maps whole."""
    return (library.parent.parent / "modules").stat().st_size


def _chosen_arenas() -> int | None:
    tuned = last_size(r"glibc\.malloc\.arena_max=", os.environ.get("GLIBC_TUNABLES", ""))
    return tuned or last_size("^", os.environ.get("MALLOC_ARENA_MAX", "")) or None


def _limit_arenas(count: int) -> None:
    # glibc gives each new thread an arena, up to eight for each processor. musl has none.
    if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
        mallopt(_M_ARENA_MAX, count)
