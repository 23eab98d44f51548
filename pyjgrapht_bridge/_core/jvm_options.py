"""Chooses the options with which the JVM starts."""

from __future__ import annotations

import os
import re
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from .address_space import address_cap, last_size

MEMORY_VARIABLE = "PYJGRAPHT_MEMORY"
OPTIONS_VARIABLE = "PYJGRAPHT_JVM_OPTIONS"

# Each of these would be compiled again within its callers whenever those are, to no gain.
_KERNELS = (
    "pyjgrapht.graph.Prefetch::touch([D)V",
    "pyjgrapht.internal.engine.Proposer::*",
    "pyjgrapht.internal.engine.SignedTally::addRow",
)

# Most processes make one call, during which the compilers compete with it for the processors.
_COMPILER_OPTIONS = [
    # Once a method takes a branch that was left out, compile all of its branches. A limit of 0
    # would also keep the bounds checks in every loop.
    "-XX:PerMethodTrapLimit=1",
    "-XX:PerBytecodeTrapLimit=0",
    # Call a loop that is compiled already, rather than compile it again within each caller.
    "-XX:InlineSmallCode=500",
    "-XX:FreqInlineSize=100",
    "-XX:CompileCommand=quiet",
    *(f"-XX:CompileCommand=dontinline,{kernel}" for kernel in _KERNELS),
    # Most loops run over a short row or wait for memory, and gain nothing from many copies.
    "-XX:LoopMaxUnroll=4",
    "-XX:LoopUnrollLimit=25",
    "-XX:-LoopUnswitching",
    "-XX:-PartialPeelLoop",
    # Leave the interpreter early, but optimise in mid-loop only what runs for long.
    "-XX:Tier3BackEdgeThreshold=5000",
    "-XX:Tier4BackEdgeThreshold=1000000",
    # A long loop is worth optimising after a few calls; the default waits for 600.
    "-XX:Tier4MinInvocationThreshold=3",
    "-XX:Tier4CompileThreshold=30000",
]
_YOUNG_BYTES = 96 << 20


def heap_option(memory: str, source: str) -> str:
    match = re.fullmatch(r"(\d+(?:\.\d+)?) ?([mg])i?b?", str(memory).strip().lower())
    megabytes = int(float(match[1]) * (1024 if match[2] == "g" else 1)) if match else 0
    if megabytes < 16:
        raise ValueError(f"{source} must be a size such as 512m or 8g, at least 16m: {memory!r}")
    return f"-Xmx{megabytes}m"


def _main_stack_megabytes() -> int:
    # Every Java thread reserves as much, which a capped address space cannot spare.
    if sys.platform == "win32" or address_cap() is not None:
        return 8
    import resource

    allowed = resource.getrlimit(resource.RLIMIT_STACK)[0]
    return 64 if allowed == resource.RLIM_INFINITY else min(max(allowed >> 20, 8), 64)


def _has_huge_pages_on_request() -> bool:
    try:
        return "[madvise]" in Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return False


def split_options(text: str) -> list[str]:
    """Split at spaces outside quotes. A backslash stays, as in the paths of Windows."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if sys.platform == "win32":
        lexer.escape, lexer.quotes = "", '"'
    elif not re.search(r"\\[ '\"]", text):  # Before a space or a quote, it is a shell's escape.
        lexer.escape = ""
    try:
        return list(lexer)
    except ValueError as error:
        raise ValueError(f"cannot read {OPTIONS_VARIABLE}={text}: {error}") from None


def launch_options(memory: str | None, options: Sequence[str]) -> list[str]:
    """Return our defaults, and then the user's choices, which win."""
    # -Xrs leaves SIGINT and SIGTERM to Python.
    ours = ["-Xrs", "--enable-native-access=ALL-UNNAMED", "-XX:MaxRAMPercentage=50"]
    # The JVM fences the main thread's stack in at this size. Its default of 1 MB is too little for
    # other native code: OpenBLAS overruns it, and numpy crashes.
    ours += [f"-Xss{_main_stack_megabytes()}m", *_COMPILER_OPTIONS]
    chosen = [*split_options(os.environ.get(OPTIONS_VARIABLE, "")), *options]
    if memory is not None:
        chosen.append(heap_option(memory, "memory"))
    elif os.environ.get(MEMORY_VARIABLE):
        chosen.insert(0, heap_option(os.environ[MEMORY_VARIABLE], MEMORY_VARIABLE))
    before, after = (os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"))
    return ours + _collector_options(" ".join([before, *chosen, after])) + chosen


def _collector_options(given: str) -> list[str]:
    # The fastest collector for batch work, unless one is chosen: two stop the JVM from starting.
    if re.search(r"-XX:\+Use\w+GC\b", given):
        return []
    # By default it grows the heap until it takes a hundredth of the time; a tenth halves the
    # peak memory, and fresh pages cost as much as the collections that they save.
    options = ["-XX:+UseParallelGC", "-XX:GCTimeRatio=9"]
    # A large young generation fills with dead arrays. That of a small heap is small anyway.
    heap = last_size("-Xmx|-XX:MaxHeapSize=", given)
    is_roomy = address_cap() is None if heap is None else heap > 3 * _YOUNG_BYTES
    if is_roomy and not re.search(r"-Xmn|NewSize|NewRatio|MaxRAM", given):
        options.append(f"-XX:MaxNewSize={_YOUNG_BYTES}")
    # Kernels read large arrays at random. Where huge pages are not on offer, the JVM warns.
    if _has_huge_pages_on_request():
        options.append("-XX:+UseTransparentHugePages")
    return options
