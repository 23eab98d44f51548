"""The Spark jobs on two executor processes, against the same jobs on one machine."""

import doctest
import ipaddress
import os
import sys
from contextlib import suppress

import networkx as nx
import pytest
from split_in_process import MAX_EDGES, RULE, overlapping_cliques, rows_found
from stand_in import StandIn
from support import random_graph, run_python, with_random_weights

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge import spark as cluster
from pyjgrapht_bridge._core.address_space import address_cap
from pyjgrapht_bridge.spark import _splitting, _transfer
from pyjgrapht_bridge.spark._splitting import persona_labels


def scores(frame):
    return pytest.approx({row.node: row.score for row in frame.collect()}, rel=1e-9, abs=1e-12)


def member_lists(frame):
    return sorted(row.members for row in frame.collect())


def sorted_lists(communities):
    return sorted(map(sorted, communities))


def ascending(edges):
    graph = nx.empty_graph(sorted({end for edge in edges for end in edge}))
    graph.add_edges_from(edges)
    return graph


@pytest.fixture(scope="module")
def mixed_edges():
    """Many small components, with repeats, reversed edges, loops and a vertex with only a loop."""
    edges = list(nx.disjoint_union_all(random_graph(seed) for seed in range(40)).edges)
    return edges + [(v, u) for u, v in edges[::5]] + [(3, 3), (-1, -1)]


def test_the_top_level_package_imports_no_spark():
    code = "import sys, pyjgrapht_bridge; print([name for name in sys.modules if 'spark' in name])"
    assert run_python(code).stdout.strip() == "[]"


def test_tasks_run_in_two_executor_processes(spark):
    daemons = spark.sparkContext.parallelize(range(8), 8).map(lambda _: os.getppid()).collect()
    assert len(set(daemons)) == 2


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_workers_run_under_a_cap_on_their_address_space(spark):
    assert spark.sparkContext.parallelize([0], 1).map(lambda _: address_cap()).collect() == [2**31]


def test_betweenness_of_a_networkx_graph(spark):
    graph = nx.les_miserables_graph()
    for options in ({}, {"weight": "weight", "endpoints": True, "k": 20, "seed": 3}):
        found = cluster.betweenness_centrality(spark, graph, partitions=3, **options)
        assert pjb.betweenness_centrality(graph, **options) == scores(found)


def test_load_of_a_weighted_directed_frame(spark):
    graph = with_random_weights(nx.gnp_random_graph(40, 0.15, seed=0, directed=True), 0)
    edges = spark.createDataFrame(list(graph.edges(data="weight")), "a int, b long, `w.x` double")
    found = cluster.load_centrality(
        spark, edges, source="a", target="b", weight="w.x", directed=True
    )
    assert pjb.load_centrality(graph, weight="weight") == scores(found)


def test_hyperbolic_load(spark):
    graph = nx.barabasi_albert_graph(200, 2, seed=0)
    reordered = nx.Graph(list(graph.edges)[::-1])
    for embedding in ("rigel", pjb.greedy_embedding(reordered, root=5)):
        options = {"embedding": embedding, "k": 50}
        expected = pjb.hyperbolic_load_centrality(graph, **options)
        found = cluster.hyperbolic_load_centrality(spark, graph, partitions=3, **options)
        assert expected == scores(found)
        assert found.first().delivered == pytest.approx(expected.delivered)


@pytest.mark.parametrize(("maximal", "partitions"), [(False, 3), (True, None), (True, 5)])
def test_friendship_groups(spark, mixed_edges, maximal, partitions):
    edges = spark.createDataFrame(mixed_edges, "src int, dst int")
    found = cluster.friendship_groups(spark, edges, maximal=maximal, partitions=partitions)
    assert member_lists(found) == sorted_lists(pjb.friendship_groups(mixed_edges, maximal=maximal))


def test_groups_of_wide_ids_without_arrow(spark, mixed_edges, monkeypatch):
    wide = [(u << 40, v << 40) for u, v in mixed_edges]
    edges = spark.createDataFrame(wide, "src long, dst long")
    monkeypatch.setattr(_transfer, "_has_arrow", lambda _: False)
    monkeypatch.delattr(type(edges), "mapInArrow")
    found = cluster.friendship_groups(spark, edges, maximal=True)
    assert member_lists(found) == sorted_lists(pjb.friendship_groups(wide, maximal=True))
    with pytest.raises(ValueError, match="null end"):
        cluster.friendship_groups(spark, spark.createDataFrame([(1, None)], "src int, dst int"))


def test_ego_splitting_of_a_graph_that_fits_is_that_of_one_machine(spark):
    graph = nx.les_miserables_graph()
    rows = list(graph.edges(data="weight"))
    edges = spark.createDataFrame(rows, "a string, b string, w int")
    found = cluster.ego_splitting(spark, edges, source="a", target="b", weight="w", seed=2)
    communities = found.groupBy("community").agg({"node": "collect_list"}).toDF("id", "members")
    ordered = nx.empty_graph(sorted(graph))
    ordered.add_weighted_edges_from(rows)
    assert sorted_lists(member_lists(communities)) == sorted_lists(
        pjb.ego_splitting(ordered, seed=2)
    )


def test_ego_splitting_survives_the_loss_of_an_executor(spark, executor, monkeypatch):
    pairs = overlapping_cliques(count=80)
    with monkeypatch.context() as patches:
        expected = rows_found(StandIn(patches), pairs, "infomap")

    def after_a_loss(*arguments):
        executor.kill()
        return persona_labels(*arguments)

    monkeypatch.setattr(_splitting, "persona_labels", after_a_loss)
    edges = spark.createDataFrame(pairs, "src int, dst int").repartition(3)
    found = cluster.ego_splitting(spark, edges, max_edges=MAX_EDGES, seed=RULE["seed"])
    assert sorted(map(tuple, found.collect())) == expected
    assert not executor.is_running()


def test_hubs_of_edges_that_the_driver_never_holds(spark):
    # Two hubs share 60,000 neighbours, whose pairs would be 3.6 billion rows.
    edges = spark.range(60_000).selectExpr("stack(3, -1L, id, -2L, id, id, id ^ 1) AS (src, dst)")
    groups = cluster.friendship_groups(spark, edges, maximal=True)
    sizes = groups.selectExpr("size(members) AS size").groupBy("size").count()
    assert dict(sizes.collect()) == {4: 30_000}


def test_clustering_with_string_labels(spark, mixed_edges):
    named = [(f"é{u}", f"é{v}") for u, v in mixed_edges]
    found = cluster.overlapping_clustering(spark, spark.createDataFrame(named, ["src", "dst"]))
    assert member_lists(found) == sorted_lists(pjb.overlapping_clustering(ascending(named)))


def test_components_are_merged_apart_when_one_task_cannot_hold_them(spark, mixed_edges):
    edges = spark.createDataFrame(mixed_edges, ["src", "dst"])
    found = cluster.overlapping_clustering(spark, edges, max_members=1000)
    assert found.rdd.getNumPartitions() > 2
    assert member_lists(found) == sorted_lists(pjb.overlapping_clustering(ascending(mixed_edges)))


@pytest.mark.parametrize(("min_group", "max_members"), [(3, 10**6), (5, 2000)])
def test_small_groups_stay_out_of_the_merge(spark, mixed_edges, min_group, max_members):
    edges = spark.createDataFrame(mixed_edges, ["src", "dst"])
    found = cluster.overlapping_clustering(
        spark, edges, min_group=min_group, max_members=max_members
    )
    expected = pjb.overlapping_clustering(ascending(mixed_edges), min_group=min_group)
    assert member_lists(found) == sorted_lists(expected)


def test_a_collapse_warns_as_on_one_machine(spark):
    edges = list(pjb.lfr_graph(1000, mu=0.3)[0].to_networkx().edges)
    with pytest.warns(UserWarning, match="min_group=3") as caught:
        pjb.overlapping_clustering(ascending(edges))
        cluster.overlapping_clustering(spark, spark.createDataFrame(edges, ["src", "dst"]))
    here, there = (str(each.message) for each in caught if "min_group" in str(each.message))
    assert here == there


def test_a_component_too_large_to_merge_is_refused(spark):
    edges = spark.createDataFrame([(1, 2)], ["src", "dst"])
    with pytest.raises(ValueError, match="have 2 members"):
        cluster.overlapping_clustering(spark, edges, max_members=1)


def test_no_edges(spark):
    edges = spark.createDataFrame([], "src string, dst string")
    assert cluster.overlapping_clustering(spark, edges).collect() == []
    found = cluster.betweenness_centrality(spark, edges, partitions=2)
    assert (found.collect(), found.dtypes[0]) == ([], ("node", "string"))


def test_bad_input_is_named(spark):
    edges = spark.createDataFrame([(1, 2, None, -1.0)], "src int, dst int, gap int, w double")
    for call, message in [
        (lambda: cluster.friendship_groups(None, edges), "must be a SparkSession"),
        (lambda: cluster.friendship_groups(spark, [(1, 2)]), "must be a Spark DataFrame"),
        (lambda: cluster.friendship_groups(spark, edges, source="from"), "no column 'from'"),
        (lambda: cluster.friendship_groups(spark, edges, target="w"), "int and double"),
        (lambda: cluster.friendship_groups(spark, edges, target="gap"), "null end"),
        (lambda: cluster.friendship_groups(spark, edges, partitions=0), "partitions"),
        (lambda: cluster.ego_splitting(spark, edges, split="halves"), "split must be one of"),
        (lambda: cluster.ego_splitting(spark, edges, partition="slpa"), "partition must be"),
        (lambda: cluster.ego_splitting(spark, edges, max_edges=10), "max_edges"),
        (lambda: cluster.ego_splitting(spark, edges, target="gap"), "null end"),
        (lambda: cluster.ego_splitting(spark, edges, weight="w"), r"\(1, 2\) has weight -1"),
        (lambda: cluster.load_centrality(spark, edges, weight="w"), r"\(1, 2\) has weight -1"),
        (lambda: cluster.load_centrality(spark, [("a", 1)]), "the vertex 1 does not fit"),
    ]:
        with pytest.raises((TypeError, ValueError), match=message):
            call()


@pytest.mark.parametrize("name", cluster.__all__)
def test_docstring_examples(spark, name):
    function = getattr(cluster, name)
    text = function.__doc__.replace("# doctest: +SKIP", "")
    test = doctest.DocTestParser().get_doctest(text, {"spark": spark, name: function}, name, "", 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted > failed == 0


def test_the_cluster_listens_on_loopback_only(spark):
    psutil = pytest.importorskip("psutil")
    driver = psutil.Process(spark.sparkContext._gateway.proc.pid)
    connections = []
    for process in [driver, *driver.children(recursive=True)]:
        # A short-lived child may have ended since it was listed.
        with suppress(psutil.NoSuchProcess):
            connections += process.net_connections()
    addresses = [
        ipaddress.ip_address(connection.laddr.ip.removeprefix("::ffff:"))
        for connection in connections
        if connection.status == psutil.CONN_LISTEN
    ]
    assert addresses
    assert all(address.is_loopback for address in addresses)
