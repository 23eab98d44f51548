"""Tables and arrays of edges."""

import datetime
import random
import sys
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge._core import numbering

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

TABLES = {
    "pandas": pd.DataFrame,
    "nullable": lambda columns: pd.DataFrame(columns).convert_dtypes(),
    "objects": lambda columns: pd.DataFrame(columns, dtype=object),
    "pandas on arrow": lambda columns: pa.table(columns).to_pandas(types_mapper=pd.ArrowDtype),
    "polars": pl.DataFrame,
    "lazy": pl.LazyFrame,
    "arrow": pa.table,
    "batch": pa.RecordBatch.from_pydict,
    "chunks": lambda columns: pa.Table.from_batches(pa.table(columns).to_batches(2)),
}
each_table = pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)


def rows(graph):
    edges, label = graph._edges, graph.nodes.__getitem__
    weights = [] if edges.weights is None else [edges.weights.tolist()]
    return list(zip(map(label, edges.sources), map(label, edges.targets), *weights, strict=True))


@each_table
def test_a_table_is_read_row_by_row(table):
    triangle = table({"source": [1, 2, 3], "target": [2, 3, 1]})
    assert rows(pjb.Graph(triangle)) == [(1, 2), (2, 3), (3, 1)]
    assert pjb.leiden(triangle).to_lists() == [[1, 2, 3]]


@each_table
@pytest.mark.parametrize(
    "label",
    [int, "v{}".format, lambda n: n * 10**15 - 7, lambda n: n + 0.5, datetime.date.fromordinal],
)
def test_a_table_equals_its_triples(table, label):
    rng = random.Random(1)
    triples = [(label(rng.randint(1, 9)), label(rng.randint(1, 14)), n / 4) for n in range(30)]
    sources, targets, weights = map(list, zip(*triples, strict=True))
    graph = pjb.Graph(table({"Weight": weights, "To": targets, "From": sources}))
    assert rows(graph) == triples and graph.nodes == pjb.Graph(triples).nodes
    assert set(map(type, graph)) == {type(label(1))}


def test_categories_that_differ_between_the_columns_are_matched_by_label():
    columns = {"source": ["b", "a", "b"], "target": ["c", "b", "a"]}
    frame = pd.DataFrame(columns).astype({"source": pd.CategoricalDtype(["z", "b", "a"])})
    frame = frame.astype({"target": "category"})
    polars = pl.DataFrame(columns).cast(
        {"source": pl.Enum(["z", "a", "b"]), "target": pl.Categorical}
    )
    for table in (frame, pa.table(frame), polars):
        graph = pjb.Graph(table)
        assert graph.nodes == ("b", "c", "a") and rows(graph) == [
            tuple("bc"),
            tuple("ab"),
            tuple("ba"),
        ]


@each_table
def test_columns_can_be_named_and_doubts_are_voiced(table):
    trips = table({"km": [5, 7], "by": ["x", "y"], "there": ["b", "c"], "here": ["a", "b"]})
    with pytest.raises(ValueError, match=r"cannot tell .* source=\.\.\."):
        pjb.Graph(trips)
    with pytest.warns(UserWarning, match="weight='km'") as caught:
        assert not pjb.Graph(trips, source="here", target="there").is_weighted()
    assert caught[0].filename == __file__
    graph = pjb.Graph(trips, "km", source="here", target="there", directed=True)
    assert rows(graph) == [("a", "b", 5), ("b", "c", 7)] and graph.is_directed()
    with pytest.raises(ValueError, match="one of the columns 'km'"):
        pjb.Graph(trips, "miles", source="here", target="there")
    with pytest.warns(UserWarning, match="'user' and 'film' were read as the ends"):
        pjb.Graph(table({"user": ["a"], "film": ["b"], "stars": [3]}), "stars")


@each_table
@pytest.mark.parametrize("ends", [[1, None], ["a", None], [1.0, float("nan")], ["a", ""]])
def test_a_missing_end_names_its_row(table, ends):
    with pytest.raises(ValueError, match=r"(row|edge) 1 "):
        pjb.Graph(table({"source": ends[:1] * 2, "target": ends}))


@each_table
@pytest.mark.parametrize("weights", [[1, None], [1.0, float("inf")], [1, -1]])
def test_a_bad_weight_names_its_edge(table, weights):
    edges = table({"source": ["a", "b"], "target": ["b", "c"], "weight": weights})
    with pytest.raises((ValueError, TypeError), match=r"\('b', 'c'\)"):
        pjb.Graph(edges)
    assert not pjb.Graph(edges, None).is_weighted()


@pytest.mark.parametrize(
    "missing",
    [None, np.nan, np.float32("nan"), pd.NA, pd.NaT, np.datetime64("NaT"), Decimal("nan")],
)
def test_no_missing_value_becomes_a_vertex(missing):
    pairs = [("a", "b"), ("b", missing)]
    for edges in (pairs, np.array(pairs, object), pd.DataFrame(pairs, dtype=object)):
        with pytest.raises(ValueError, match=r"(row|edge) 1 "):
            pjb.Graph(edges)


def test_ends_in_a_pandas_index_are_found():
    frame = pd.DataFrame({"source": ["a", "a", "b"], "target": ["b", "b", "c"]})
    counted = frame.groupby(["source", "target"]).size()
    for table in (counted, counted.to_frame("weight"), counted.reset_index(1, name="weight")):
        assert rows(pjb.Graph(table)) == [("a", "b", 2), ("b", "c", 1)]
    assert rows(pjb.Graph(frame.iloc[[2, 0]])) == [("b", "c"), ("a", "b")]


def test_pieces_of_a_frame_that_resemble_edges_are_refused():
    columns = {"source": [1, 2, 3], "target": [2, 3, 1]}
    frame, polars = pd.DataFrame(columns), pl.DataFrame(columns)
    for pieces in (frame.itertuples(), (frame.source, frame.target), polars.get_columns()):
        with pytest.raises(ValueError, match="itself"):
            pjb.Graph(pieces)
    for pieces in (frame.itertuples(index=False), (r for _, r in frame.iterrows()), polars.rows()):
        assert rows(pjb.Graph(pieces)) == [(1, 2), (2, 3), (3, 1)]


def test_a_number_that_is_text_in_one_column_draws_a_warning():
    with pytest.warns(UserWarning, match="2 and '2'"):
        pjb.Graph(pd.DataFrame({"source": [1, 2], "target": ["2", "x"]}))


def test_gephi_tables_give_their_direction_and_empty_tables_no_edges():
    frame = pd.DataFrame({"Source": [1], "Target": [2], "Type": ["Directed"], "Id": [0]})
    assert pjb.Graph(frame).is_directed() and not pjb.Graph(frame, directed=False).is_directed()
    assert len(pjb.Graph(frame[:0])) == len(pjb.Graph(pl.DataFrame({"u": [], "v": []}))) == 0


@pytest.mark.parametrize("kind", [float, np.float32, object, int, str])
def test_an_array_may_have_a_column_of_weights(kind):
    triples = [(0, 1, 2), (1, 2, 1), (2, 0, 1)]
    graph = pjb.Graph(np.array(triples, kind))
    label = str if kind is str else int
    assert rows(graph) == [(label(u), label(v), w) for u, v, w in triples]
    assert set(map(type, graph)) == {label}


def test_what_may_be_a_matrix_or_measurements_is_not_read_as_edges():
    rng = np.random.default_rng(0)
    path = nx.to_numpy_array(nx.path_graph(3))
    for matrix in (path, path.astype(int), np.ones((3, 3)), np.corrcoef(rng.random((3, 9)))):
        for given in (matrix, pd.DataFrame(matrix), pl.DataFrame(matrix)):
            with pytest.raises(ValueError, match="from_adjacency"):
                pjb.Graph(given)
    with pytest.raises(ValueError, match="whole numbers"):
        pjb.Graph(rng.random((9, 3)))


@pytest.mark.parametrize(
    ("kind", "low", "high"),
    [(np.int8, -128, 127), (np.int64, -(2**63), 2**63 - 1), (np.uint64, 2**64 - 90, 2**64 - 1)],
)
def test_integers_are_numbered_by_first_appearance_across_blocks(monkeypatch, kind, low, high):
    monkeypatch.setattr(numbering, "_SHORT_BLOCK", 7)
    monkeypatch.setattr(numbering, "_LONG_BLOCK", 9)
    rng = np.random.default_rng(0)
    pairs = rng.choice(rng.integers(low, high, 50, kind, endpoint=True), (100, 2))
    graph = pjb.Graph(pairs)
    assert graph.nodes == tuple(dict.fromkeys(pairs.ravel().tolist()))
    assert rows(graph) == list(map(tuple, pairs.tolist()))


def test_a_graph_does_not_share_memory_with_its_source():
    array = np.array([[0, 1, 2.0], [1, 2, 3.0]])
    frame = pd.DataFrame(array, columns=["source", "target", "weight"], copy=False)
    graphs = pjb.Graph(array), pjb.Graph(frame)
    array[:] = 9
    assert rows(graphs[0]) == rows(graphs[1]) == [(0, 1, 2), (1, 2, 3)]


@pytest.mark.parametrize("table", [pd.DataFrame, pl.DataFrame, pa.table])
@pytest.mark.parametrize("label", [int, str])
def test_python_runs_no_line_for_each_row(table, label):
    ends = np.random.default_rng(0).integers(0, 50, (2, 50_000)).astype(label).tolist()
    edges = table({"source": ends[0], "target": ends[1], "weight": np.ones(50_000)})
    pjb.Graph(edges)
    lines = []

    def trace(frame, event, argument):
        lines.append(event)
        return trace

    earlier = sys.gettrace()
    sys.settrace(trace)
    try:
        pjb.Graph(edges)
    finally:
        sys.settrace(earlier)
    assert len(lines) < 50_000


def test_counted_columns_that_match_the_rows_by_chance_make_no_matrix():
    triples = [(1, 2, 5), (2, 3, 6), (3, 1, 7)]
    for frame, expected in (
        (pd.DataFrame(triples)[:2], triples[:2]),
        (pd.DataFrame(triples)[::-1], triples[::-1]),
    ):
        with pytest.warns(UserWarning, match="2 as their weights"):
            assert rows(pjb.Graph(frame)) == expected
