"""Java reads the ends of a large graph's edges where Python keeps them."""

import gc
import pickle
import time
import weakref

import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge._core.arrays import java_vertex
from pyjgrapht_bridge._core.jvm import java_class

COUNT = 50_000


def path():
    return np.column_stack([np.arange(COUNT), np.arange(1, COUNT + 1)]).astype(np.int32)


def is_path(java):
    ends = map(np.array, java_class(".bridge.FlatArrays").ends(java))
    return np.array_equal(np.column_stack(list(ends)), path())


def test_the_arrays_live_as_long_as_the_java_graph_and_no_longer():
    graph = pjb.Graph(path())
    java, sources = graph.java, weakref.ref(graph._edges.sources)
    del graph
    gc.collect()
    java_class("java.lang.System").gc()
    time.sleep(0.1)
    assert sources() is not None
    assert is_path(java)
    assert java.degreeOf(java_vertex(7)) == 2
    del java
    for _ in range(100):
        gc.collect()
        java_class("java.lang.System").gc()
        if sources() is None:
            break
        time.sleep(0.1)
    assert sources() is None


@pytest.mark.parametrize("kind", ["array", "frame", "matrix"])
def test_changing_the_input_later_changes_no_graph(kind):
    given = held = np.asfortranarray(path())
    if kind == "frame":
        given = pd.DataFrame(held, columns=["source", "target"], copy=False)
    elif kind == "matrix":
        given = scipy.sparse.csr_array((np.ones(COUNT), tuple(held.T)), (COUNT + 1, COUNT + 1))
        held = given.indices
    java = pjb.Graph(given).java
    held[:] = 0
    assert is_path(java)


def test_read_only_arrays():
    buffers = []
    saved = pickle.dumps(pjb.Graph(path()), protocol=5, buffer_callback=buffers.append)
    graph = pickle.loads(saved, buffers=[bytes(buffer) for buffer in buffers])
    assert not graph._edges.sources.flags.writeable
    assert is_path(graph.java)
