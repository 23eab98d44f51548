"""``leiden`` and ``detect`` on two executor processes."""

import math
from collections import defaultdict

import networkx as nx
import pytest

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge import spark as cluster
from pyjgrapht_bridge.spark import _leiden


def communities(frame):
    members = defaultdict(set)
    for node, community in frame.collect():
        members[community].add(node)
    return [members[number] for number in range(len(members))]


@pytest.fixture(scope="module")
def planted():
    options = {"average_degree": 12, "max_degree": 30, "min_community": 20, "max_community": 40}
    graph, truth = pjb.lfr_graph(1000, mu=0.1, overlapping_nodes=100, **options)
    return list(graph.to_networkx().edges), truth


@pytest.mark.parametrize("name", ["leiden", "detect"])
def test_a_graph_that_fits_gets_the_answer_of_one_machine(spark, name):
    rows = [*nx.les_miserables_graph().edges(data="weight"), ("Zoé", "Zoé", 2), ("Ab", "Zoé", 0)]
    graph = nx.empty_graph(sorted({end for row in rows for end in row[:2]}))
    graph.add_weighted_edges_from(rows)
    edges = spark.createDataFrame(rows, "a string, b string, `w.x` int")
    options = {"resolution": 2, "seed": 5}
    found = getattr(cluster, name)(spark, edges, source="a", target="b", weight="w.x", **options)
    assert communities(found) == list(getattr(pjb, name)(graph, **options))


def test_detect_in_parts_with_strings_and_huge_weights(spark, planted):
    pairs, truth = planted
    edges = spark.createDataFrame(
        [(f"é{u}", f"é{v}", 1e308) for u, v in pairs], ["src", "dst", "w"]
    )
    found = communities(cluster.detect(spark, edges, weight="w", max_edges=len(pairs) - 1))
    numbers = [{int(label[1:]) for label in community} for community in found]
    assert pjb.best_match_f1(numbers, truth) > pjb.best_match_f1(pjb.detect(pairs), truth) - 0.03
    assert sum(map(len, found)) > 1050


def test_leiden_in_parts_survives_the_loss_of_an_executor(spark, planted, executor, monkeypatch):
    pairs = planted[0]
    edges = spark.createDataFrame(pairs, ["src", "dst"])
    undisturbed = communities(cluster.leiden(spark, edges, max_edges=len(pairs) - 1))
    graph = nx.Graph(pairs)
    alone = nx.community.modularity(graph, pjb.leiden(graph))
    assert nx.community.modularity(graph, undisturbed) > alone - 0.02

    connected = _leiden.connected

    def after_a_loss(*arguments):
        # By now the executor has half of the graph, and of each step on the way up.
        executor.kill()
        return connected(*arguments)

    monkeypatch.setattr(_leiden, "connected", after_a_loss)
    found = cluster.leiden(spark, edges.repartition(3), max_edges=len(pairs) - 1)
    assert communities(found) == undisturbed
    assert not executor.is_running()


def test_the_warning_of_a_task_reaches_the_caller(spark):
    edges = spark.createDataFrame(nx.gnm_random_graph(200, 1500, seed=0).edges, ["src", "dst"])
    with pytest.warns(UserWarning, match="may be noise"):
        cluster.detect(spark, edges)


def test_no_edges_give_no_rows(spark):
    edges = spark.createDataFrame([], "src string, dst string, w double")
    found = cluster.detect(spark, edges, weight="w")
    assert (found.collect(), found.dtypes) == ([], [("node", "string"), ("community", "bigint")])


@pytest.mark.parametrize("weight", [-1.0, math.nan, math.inf, None])
def test_a_bad_weight_is_named(spark, weight):
    edges = spark.createDataFrame([(0, 1, 1.0), (1, 2, weight)], "src int, dst int, w double")
    with pytest.raises(ValueError, match=r"\(1, 2\) has weight (-1|nan|inf|null)"):
        cluster.leiden(spark, edges, weight="w")


def test_bad_arguments_are_named(spark):
    edges = spark.createDataFrame([(1, 2, None, "x")], "src int, dst int, gap int, text string")
    many = spark.range(30_000).selectExpr("id AS src", "id + 1 AS dst")
    for call, message in [
        (lambda: cluster.leiden(spark, edges, weight="text"), "'text' must hold numbers"),
        (lambda: cluster.leiden(spark, edges, weight="w"), "no column 'w'"),
        (lambda: cluster.leiden(spark, edges, target="gap"), "null end"),
        (lambda: cluster.leiden(spark, edges, max_edges=10), "max_edges must be at least 1000"),
        (lambda: cluster.leiden(spark, many, max_edges=1000), "raise it to at least"),
        (lambda: cluster.leiden(spark, edges, resolution=-1), "resolution"),
        (lambda: cluster.detect(spark, edges, resolution=0), "resolution must be above 0"),
        (lambda: cluster.detect(spark, edges, seed=0.5), "seed must be an integer"),
    ]:
        with pytest.raises((TypeError, ValueError), match=message):
            call()
