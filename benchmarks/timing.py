"""Times contenders, each in a process of its own so that its peak memory is its own.

The processes take turns run by run. A shared machine changes speed within seconds, which would
otherwise favour whoever ran at the better moment.
"""

from __future__ import annotations

import multiprocessing
import os
import resource
import statistics
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

from .datasets import Dataset

_WARM_UP_SECONDS = 1.5
_MOST_WARM_UP_RUNS = 20


@dataclass(frozen=True)
class Contender:
    """``prepare`` is not timed; ``run`` is, on what that returned; ``judge`` rates the result.

    A contender that is not ``warm`` is run once only. Others are repeated until they have used
    ``enough_seconds``; if the first run alone takes that long, it is the one that counts.
    ``timeout`` limits each run.
    """

    name: str
    prepare: Callable[[Dataset], Any]
    run: Callable[[Any], Any]
    judge: Callable[[Any, Any], Any] | None = None
    warm: bool = True
    heap: str = "2g"
    jvm_options: str = ""
    timeout: float = 300
    enough_seconds: float = 15


@dataclass(frozen=True)
class Measurement:
    """The median time, the process's peak memory and the judge's verdict; or why there are none."""

    seconds: float = float("nan")
    peak_megabytes: float = float("nan")
    verdict: Any = None
    failure: str | None = None

    def __str__(self) -> str:
        verdict = "" if self.verdict is None else f", {self.verdict}"
        return self.failure or f"{self.seconds:.3g} s, {self.peak_megabytes:.0f} MB{verdict}"


def measure_in_turns(
    entries: Iterable[tuple[Contender, Dataset]], repeats: int, threads: int
) -> list[Measurement]:
    """Warm each contender up, and then give each up to so many timed runs."""
    with ExitStack() as stack:
        trials = []
        for contender, dataset in entries:
            trials.append(stack.enter_context(closing(_Trial(contender, dataset, threads))))
            trials[-1].warm_up()
        for _ in range(repeats):
            for trial in trials:
                trial.take_turn()
        return [trial.finish() for trial in trials]


class _Trial:
    """One contender's process, which computes only while it is being waited for."""

    def __init__(self, contender: Contender, dataset: Dataset, threads: int) -> None:
        self._contender = contender
        self._times: list[float] = []
        self._failure: str | None = None
        # Forking is safe because this process never starts a JVM or a peer's threads.
        context = multiprocessing.get_context("fork")
        self._pipe, theirs = context.Pipe()
        self._child = context.Process(
            target=_serve, args=(theirs, self._pipe, contender, dataset, threads)
        )
        self._child.start()
        theirs.close()

    def warm_up(self) -> None:
        self._run()
        if self._contender.warm and self._has_time_left():
            while self._has_time_left(_WARM_UP_SECONDS) and len(self._times) < _MOST_WARM_UP_RUNS:
                self._run()
            self._times.clear()

    def take_turn(self) -> None:
        if self._contender.warm and self._has_time_left():
            self._run()

    def finish(self) -> Measurement:
        answer = None if self._failure else self._ask("judge")
        if self._failure:
            return Measurement(failure=self._failure)
        return Measurement(statistics.median(self._times), *answer or ())

    def close(self) -> None:
        self._child.kill()
        self._child.join()
        self._pipe.close()

    def _has_time_left(self, seconds: float | None = None) -> bool:
        return not self._failure and sum(self._times) < (seconds or self._contender.enough_seconds)

    def _run(self) -> None:
        if (seconds := self._ask("run")) is not None:
            self._times.append(seconds)

    def _ask(self, request: str) -> Any:
        answer = None
        try:
            self._pipe.send(request)
            if self._pipe.poll(self._contender.timeout):
                answer, self._failure = self._pipe.recv()
            else:
                self._failure = f"no answer in {self._contender.timeout:g} s"
        except (EOFError, ConnectionError):
            self._failure = "crashed"
        if self._failure:
            # It must not slow the others down.
            self.close()
        return answer


def _serve(
    pipe: Connection, other_end: Connection, contender: Contender, dataset: Dataset, threads: int
) -> None:
    other_end.close()
    os.environ.update(OMP_NUM_THREADS=str(threads), RAYON_NUM_THREADS=str(threads))
    os.environ["PYJGRAPHT_MEMORY"] = contender.heap
    if contender.jvm_options:
        os.environ["PYJGRAPHT_JVM_OPTIONS"] = contender.jvm_options
    sys.stdout = open(os.devnull, "w")  # noqa: SIM115 - some peers chatter
    try:
        request, prepared = pipe.recv(), contender.prepare(dataset)
        while request == "run":
            result = None  # Freeing the last result is not part of the next run.
            start = time.perf_counter()
            result = contender.run(prepared)
            pipe.send((time.perf_counter() - start, None))
            request = pipe.recv()
        unit = 2**20 if sys.platform == "darwin" else 2**10
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
        pipe.send(((peak, contender.judge(prepared, result) if contender.judge else None), None))
    except Exception as error:
        pipe.send((None, f"{type(error).__name__}: {str(error)[:80]}"))
