"""Python's garbage collector rests while Java works, and no longer."""

import gc
import threading

import pytest
from support import run_python

from pyjgrapht_bridge._core.calls import run_java


def states_during_a_call(between=lambda: None):
    """Return whether the collector is on at the first and third looks at a call's progress."""
    states, done = [], threading.Event()

    def look(*_):
        states.append(gc.isenabled())
        between()
        if len(states) >= 3:
            done.set()

    def work(execution):
        execution.run(lambda runner: runner.report("waiting", 0, 1))
        assert done.wait(60)

    run_java(work, progress=look)
    return states[0], states[2]


def test_it_is_paused_for_the_call_alone():
    assert states_during_a_call() == (False, False)
    assert gc.isenabled()


def test_it_resumes_when_python_makes_many_objects():
    kept = []
    assert states_during_a_call(lambda: kept.extend([] for _ in range(20_000))) == (False, True)


def test_it_resumes_after_an_error():
    with pytest.raises(ZeroDivisionError):
        run_java(lambda _: 1 / 0)
    assert gc.isenabled()


def test_a_program_that_has_turned_it_off_keeps_it_off():
    gc.disable()
    try:
        assert states_during_a_call() == (False, False)
        assert not gc.isenabled()
    finally:
        gc.enable()


@pytest.mark.parametrize("own_freeze", [False, True])
def test_a_first_call_passes_over_old_objects_and_leaves_them_as_they_were(own_freeze):
    code = f"""
import gc, pyjgrapht_bridge as pjb
old = [[] for _ in range(5000)]
if {own_freeze}:
    gc.freeze()

def is_frozen():
    return not any(each is old for each in gc.get_objects())

def edges():
    print(is_frozen())
    yield 1, 2

pjb.louvain(edges())
print(is_frozen())
pjb.louvain(edges())
"""
    assert run_python(code).stdout.split() == ["True", str(own_freeze), str(own_freeze)]


def test_it_runs_when_the_heap_is_tight_and_in_a_forked_child():
    code = """
import gc, os, time, jpype, pyjgrapht_bridge as pjb
from pyjgrapht_bridge._core.calls import run_java

def state(_):
    time.sleep(0.2)
    return gc.isenabled()

def state_in_a_child(_):
    assert not state(_)
    if (child := os.fork()) == 0:
        os._exit(gc.isenabled())
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])

print(run_java(state), run_java(state_in_a_child) if hasattr(os, "fork") else 1)
ballast = jpype.JArray(jpype.JByte)(150 << 20)
print(run_java(state))
"""
    assert run_python(code, env={"PYJGRAPHT_MEMORY": "256m"}).stdout.split() == [
        "False",
        "1",
        "True",
    ]
