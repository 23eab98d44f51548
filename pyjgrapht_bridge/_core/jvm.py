"""Starts the JVM, once and lazily, and turns its exceptions into Python's."""

from __future__ import annotations

import os
import re
import shlex
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .address_space import fit_under_cap
from .jvm_options import MEMORY_VARIABLE, heap_option, launch_options
from .runtime import LEAST_JAVA, find_jvm_library

_lock = threading.Lock()
_classes: dict[str, Any] = {}
_ready = False
_forked = False
_failed = False
_memory: str | None = None
_options: tuple[str, ...] = ()


class UnavailableError(RuntimeError):
    """This process cannot run our Java classes."""


def configure_jvm(*, memory: str | None = None, options: Sequence[str] = ()) -> None:
    """Set the JVM's heap size and options, before the first computation starts it.

    Parameters
    ----------
    memory : str, optional
        The largest heap, such as ``"512m"`` or ``"8g"``. The default is the environment's
        ``PYJGRAPHT_MEMORY``, or else half of the machine's memory.
    options : sequence of str
        Further JVM options. They follow those in the environment's ``PYJGRAPHT_JVM_OPTIONS``.

    Raises
    ------
    RuntimeError
        If the JVM is already running: a process has only one, and cannot restart it.
    """
    global _memory, _options
    if isinstance(options, str):
        raise TypeError(f"options must be a list of strings, such as [{options!r}]")
    if memory is not None:
        heap_option(memory, "memory")
    with _lock:
        if is_running():
            raise RuntimeError("the JVM is already running; configure it before its first use")
        _memory, _options = memory, tuple(options)


def bundled_jars() -> list[Path]:
    """Return our jar and those that it depends on."""
    jars = sorted((Path(__file__).parent.parent / "_jars").glob("*.jar"))
    if not jars:
        raise RuntimeError("the Java classes have not been built: run 'pip install -e .'")
    return jars


def java_class(name: str) -> Any:
    """Return a Java class, starting the JVM if need be. A leading dot stands for our package."""
    start()
    if name not in _classes:
        import jpype

        _classes[name] = jpype.JClass("pyjgrapht" + name if name.startswith(".") else name)
    return _classes[name]


def start() -> None:
    """Make sure that a JVM with our classes is running."""
    global _ready, _failed
    if _forked:
        raise UnavailableError(
            "a JVM does not survive fork(), and this process was forked from one that ran it; "
            "use multiprocessing.get_context('spawn')"
        )
    if _ready:
        return
    with _lock:
        if not _ready:
            try:
                if is_running():
                    _join_running_jvm()
                else:
                    _launch()
            except RuntimeError as failure:
                _failed = True
                raise UnavailableError(str(failure)) from None
            _ready = True


def is_ready() -> bool:
    """Tell whether a computation would find the JVM started."""
    return _ready and not _forked


def is_unavailable() -> bool:
    """Tell whether the JVM is known not to run in this process."""
    return _forked or (_failed and not _ready)


@contextmanager
def translated_errors() -> Iterator[None]:
    """Raise a Java exception from the block as the matching Python one, without a Java trace."""
    start()
    try:
        yield
    except java_class("java.lang.Throwable") as thrown:
        raise _python_error(thrown) from None


def _ran_out_of_heap(thrown: Any) -> bool:
    # The JDK wraps the error if it strikes while a class or a lambda is being linked.
    while thrown is not None and not isinstance(thrown, java_class("java.lang.OutOfMemoryError")):
        thrown = thrown.getCause()
    return thrown is not None


def _python_error(thrown: Any) -> Exception:
    if _ran_out_of_heap(thrown):
        megabytes = int(java_class("java.lang.Runtime").getRuntime().maxMemory()) >> 20
        return MemoryError(
            f"the Java heap of {megabytes} MB is too small for this job; in a new process, raise "
            f"it with configure_jvm(memory='8g'), {MEMORY_VARIABLE}=8g or --memory 8g"
        )
    if isinstance(thrown, java_class("java.lang.IllegalArgumentException")):
        # Java's "raise the limit on steps" means Python's parameter max_steps.
        return ValueError(
            re.sub(r"raise the limit on (\w+)( items)?", r"raise max_\1", str(thrown.getMessage()))
        )
    error = RuntimeError(f"the Java code failed: {thrown.toString()}")
    error.__dict__["java_trace"] = str(thrown.stacktrace())
    return error


def is_running() -> bool:
    import jpype

    return bool(jpype.isJVMStarted())


def _launch() -> None:
    import jpype

    options = launch_options(_memory, _options)
    # Paths that the program has added for itself stay on the class path.
    jars = [*map(str, bundled_jars()), *filter(None, jpype.getClassPath().split(os.pathsep))]
    library = find_jvm_library()
    options += fit_under_cap(options, library)
    try:
        jpype.startJVM(*options, jvmpath=str(library), classpath=jars, interrupt=False)
    except (OSError, RuntimeError) as failure:
        raise RuntimeError(
            f"cannot start the JVM {library} with the options {shlex.join(options)}: {failure}"
        ) from None
    if threading.current_thread() is not threading.main_thread():
        # At exit the JVM would wait for the thread that made it. Later calls attach as a daemon.
        jpype.JClass("java.lang.Thread").detach()


def _join_running_jvm() -> None:
    import jpype

    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
    if int(version.rpartition(".")[2]) < LEAST_JAVA:
        raise RuntimeError(
            f"another library has started Java {version}, and Java {LEAST_JAVA} or later is "
            "needed; give that library a newer one, or use pyjgrapht_bridge before it"
        )
    for jar in bundled_jars():
        jpype.addClassPath(jar)
    _refuse_other_jgrapht()


def _refuse_other_jgrapht() -> None:
    import jpype

    # The first JGraphT on the class path wins. This class is in ours and in no earlier release.
    loader = jpype.JClass("pyjgrapht.bridge.CallMonitor").class_.getClassLoader()
    graph, recent = (
        str(loader.getResource(f"org/jgrapht/{name}.class")).removesuffix(
            f"org/jgrapht/{name}.class"
        )
        for name in ("Graph", "alg/clustering/GreedyModularityAlgorithm")
    )
    if graph != recent:
        raise RuntimeError(
            f"the running JVM has an older JGraphT on its class path ({graph}); replace it with "
            f"that in {bundled_jars()[0].parent}, or use pyjgrapht_bridge in a process of its own"
        )


def _note_fork() -> None:
    global _forked, _lock
    _forked = _lock.locked() or ("jpype" in sys.modules and is_running())
    _lock = threading.Lock()
    if _forked and "jpype" in sys.modules:
        import jpype.config

        # At exit JPype would wait for the JVM's threads, which the child does not have.
        jpype.config.onexit = False


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_note_fork)
