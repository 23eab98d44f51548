"""Runs a Java computation so that it shows its progress and Ctrl-C stops it."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from typing import Any, TypeAlias, TypeVar

from . import checks
from .collector import CollectorPause
from .jvm import is_running, java_class, translated_errors

T = TypeVar("T")
Reporter: TypeAlias = Callable[[str, int, int], object]
Progress: TypeAlias = bool | Reporter

_POLL_SECONDS = 0.05
_PATIENCE_SECONDS = 0.4
_MOST_THREADS = 4096


def run_java(work: Callable[[Any], T], threads: int | None = None, progress: Progress = False) -> T:
    """Call ``work`` with a Java ``Execution``, and map the exceptions.

    Python handles a signal only between bytecodes of its main thread. So the work runs on another
    thread while this one waits, ready to cancel it.
    """
    if threads is not None:
        threads = checks.integer("threads", threads, least=1, most=_MOST_THREADS)
    if not isinstance(progress, bool) and not callable(progress):
        raise TypeError(f"progress must be True, False or a function, not {progress!r}")
    executions = java_class(".concurrent.Execution")
    monitor = java_class(".bridge.CallMonitor")()
    execution = executions.allProcessors() if threads is None else executions.withThreads(threads)
    outcome: Future[T] = Future()

    def compute() -> None:
        try:
            with translated_errors():
                outcome.set_result(work(execution.watchedBy(monitor)))
        except BaseException as error:
            outcome.set_exception(error)
        finally:
            if is_running():
                java_class("java.lang.Thread").detach()

    worker = threading.Thread(target=compute, name="pyjgrapht-call", daemon=True)
    try:
        worker.start()
        with _reporter(progress) as report, CollectorPause(monitor) as pause:
            finished = False
            while not finished:
                finished = bool(wait([outcome], _POLL_SECONDS).done)
                pause.review()
                if report is not None and (latest := monitor.latest()) is not None:
                    report(str(latest.stage()), int(latest.done()), int(latest.total()))
    finally:
        if not is_running():
            # The program is ending under a daemon thread, which should go quietly.
            raise SystemExit
        monitor.cancel()
        if worker.is_alive():
            # One vast allocation can delay the next checkpoint. Ctrl-C does not wait for that.
            worker.join(None if outcome.done() else _PATIENCE_SECONDS)
    return outcome.result()


@contextmanager
def _reporter(progress: Progress) -> Iterator[Reporter | None]:
    if not isinstance(progress, bool):
        yield progress
    elif not progress:
        yield None
    else:
        from tqdm import tqdm

        # Stages restart the count, so tqdm's rates and estimates would mislead.
        layout = "{desc}: {n_fmt}/{total_fmt} |{bar}| {elapsed}"
        with tqdm(delay=0.5, leave=False, bar_format=layout, miniters=0) as bar:

            def show(stage: str, done: int, total: int) -> None:
                bar.desc, bar.total = stage, total or None
                bar.update(done - bar.n)

            yield show
