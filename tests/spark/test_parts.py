"""Leiden and the default method in parts, on the stand-in for Spark."""

import warnings
from collections import defaultdict
from functools import partial

import networkx as nx
import numpy as np
import pytest
from stand_in import StandIn

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge.spark import _mail, _pieces, _table
from pyjgrapht_bridge.spark._detect import detected_labels
from pyjgrapht_bridge.spark._layout import Rows, lay_out
from pyjgrapht_bridge.spark._leiden import leiden_labels, numbered
from pyjgrapht_bridge.spark._news import News, announce, own_labels

pytest.importorskip("pyspark", reason="needs pyspark: pip install pyspark")


@pytest.fixture
def cluster(monkeypatch):
    return StandIn(monkeypatch)


@pytest.fixture
def held(monkeypatch):
    """For each input of each step in each part, the number of edges in its blocks."""
    counts, opened = [], _mail._opened

    def length(block):
        if isinstance(block, Rows):
            return max(len(block.heads), len(block.nodes) / 2)
        columns = [block.labels] if isinstance(block, News) else block
        are_edges = [np.asarray(column).dtype.kind for column in columns] == ["i", "i", "f"]
        # All else is about vertices, of which an edge has two.
        return max(np.size(column) for column in columns) / (1 if are_edges else 2)

    def watched(*arguments):
        inputs = opened(*arguments)
        for blocks in inputs:
            rows = [block for block in blocks if isinstance(block, Rows)]
            counts.append(sum(map(length, rows or blocks)))
        return inputs

    monkeypatch.setattr(_mail, "_opened", watched)
    return counts


def table_of(cluster, edges, max_edges):
    u, v, *weights = zip(*edges, strict=True)
    columns = np.array(u, np.int64), np.array(v, np.int64), *map(np.array, weights)
    exponent = 0 if weights else None
    return _table.read_table(partial(cluster.read, columns), len(u), exponent, max_edges)


def grouped(blocks):
    communities = defaultdict(set)
    for vertex, label in zip(*(column.tolist() for column in _mail.joined(blocks)), strict=True):
        communities[label].add(vertex)
    return communities


def find(cluster, edges, max_edges, method=leiden_labels, resolution=1, seed=0):
    labels = numbered(method(table_of(cluster, edges, max_edges), resolution, seed))
    communities = grouped(_mail.results(_blocks, labels).collect())
    return [communities[number] for number in range(len(communities))]


def _blocks(_, blocks):
    return blocks


def lfr(n, **options):
    graph, truth = pjb.lfr_graph(n, average_degree=12, max_degree=30, **options)
    return list(graph.to_networkx().edges), truth


def star(leaves, centre=-1):
    return [(centre, leaf) for leaf in range(leaves)]


SHAPES = {
    "planted": lambda: lfr(1500, mu=0.3)[0],
    "scale-free": lambda: list(nx.barabasi_albert_graph(3000, 2, seed=0).edges),
    "grid": lambda: list(nx.convert_node_labels_to_integers(nx.grid_2d_graph(55, 55)).edges),
    "star": lambda: star(5000),
    "hubs": lambda: star(2500) + star(2500, -2) + [(-1, -2)] + [(v, v ^ 1) for v in range(2500)],
    "clique": lambda: list(nx.complete_graph(110).edges),
    "pairs": lambda: [(v << 40, -v) for v in range(1, 4000)],
    "loops": lambda: [(v, v) for v in range(12_000)] + list(nx.path_graph(1600).edges),
    "repeats": lambda: list(nx.cycle_graph(1200).edges) + [(0, 1), (1, 0)] * 1500,
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.filterwarnings("ignore:contraction stalled")
def test_leiden_nears_one_machine_within_max_edges(cluster, held, shape):
    edges = SHAPES[shape]()
    graph = nx.MultiGraph(edges)
    found = find(cluster, edges, 1000)
    alone = nx.community.modularity(graph, pjb.leiden(edges))
    # networkx refuses all but a partition.
    assert nx.community.modularity(graph, found) > alone - 0.03
    assert all(nx.is_connected(graph.subgraph(community)) for community in found)
    assert max(held) <= 1000


@pytest.mark.parametrize("shape", ["star", "hubs", "clique", "pairs", "loops"])
@pytest.mark.filterwarnings("ignore:contraction stalled")
def test_detect_covers_awkward_graphs_within_max_edges(cluster, held, shape):
    edges = SHAPES[shape]()
    found = find(cluster, edges, 1500, detected_labels)
    assert set().union(*found) == {end for edge in edges for end in edge}
    assert max(held) <= 1500
    if shape not in ("loops", "hubs"):
        assert len(found) == nx.number_connected_components(nx.Graph(edges))


@pytest.mark.parametrize("resolution", [0, 0.2, 5])
def test_weights_and_resolution_count(cluster, resolution):
    graph = nx.connected_watts_strogatz_graph(1500, 6, 0.1, seed=0)
    weights = np.random.default_rng(0).exponential(size=len(graph.edges)) ** 2
    edges = [(u, v, w) for (u, v), w in zip(graph.edges, weights.tolist(), strict=True)]
    graph.add_weighted_edges_from(edges)
    found = find(cluster, edges, 1000, resolution=resolution)
    quality = partial(nx.community.modularity, graph, resolution=resolution)
    assert quality(found) > quality(pjb.leiden(graph, resolution=resolution)) - 0.02


def test_edges_without_weight_join_nothing(cluster):
    edges = [(v, v + 1, float(v % 3 > 0)) for v in range(4500)] + [(-1, -2, 0.0)]
    expected = [{v, v + 1, v + 2} for v in range(1, 4500, 3)] + [{0}, {-1}, {-2}]
    assert sorted(map(sorted, find(cluster, edges, 1000))) == sorted(map(sorted, expected))
    assert len(find(cluster, [(u, v, 0.0) for u, v, _ in edges], 1000)) == 4503


@pytest.mark.parametrize("method", [leiden_labels, detected_labels])
def test_only_the_edges_and_the_seed_decide(monkeypatch, method):
    pairs = lfr(500, mu=0.4, overlapping_nodes=50)[0]
    weights = np.random.default_rng(0).uniform(1, 2, 3 * len(pairs)).tolist()
    edges = [(*pair, w) for pair, w in zip(3 * pairs, weights, strict=True)]
    turned = [(v, u, w) for u, v, w in edges]
    found = find(StandIn(monkeypatch), edges, 1500, method)
    assert found == find(StandIn(monkeypatch, cores=5, seed=1), turned, 1500, method)
    assert found != find(StandIn(monkeypatch), edges, 1500, method, seed=1)


@pytest.mark.parametrize(
    ("method", "on_one_machine"), [(leiden_labels, pjb.leiden), (detected_labels, pjb.auto)]
)
def test_edges_that_fit_once_merged_are_searched_in_one_task(cluster, method, on_one_machine):
    edges = lfr(150, mu=0.1, overlapping_nodes=10)[0]
    found = find(cluster, edges + [(v, u) for u, v in edges] + [(-1, -1)], 1000, method)
    assert {-1} in found
    assert pjb.best_match_f1(found, on_one_machine(edges)) > 0.99


def test_a_stall_warns_and_its_advice_holds(cluster):
    edges = list(nx.ring_of_cliques(1200, 3).edges)
    with pytest.warns(UserWarning, match="stalled at 1\\d+ edges, above max_edges=1000"):
        found = find(cluster, edges, 1000, resolution=300)
    assert pjb.best_match_f1(found, [range(v, v + 3) for v in range(0, 3600, 3)]) > 0.97
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        find(cluster, edges, 1500, resolution=300)


def test_too_many_parts_are_refused_with_a_limit_that_serves():
    with pytest.raises(ValueError, match="raise it to at least") as refusal:
        _table.require_room(10**6, 1000)
    _table.require_room(10**6, int(str(refusal.value).split()[-1]))


def _announce_signs(rows):
    return announce(rows, np.sign(rows.own.ids))


def test_communities_longer_than_a_part_are_split_into_their_pieces(cluster):
    graph = nx.disjoint_union_all([nx.path_graph(6000), nx.gnm_random_graph(3000, 2500, seed=0)])
    graph = nx.relabel_nodes(graph, lambda vertex: vertex - 2000)
    layout = lay_out(table_of(cluster, graph.edges, 1000))
    pieces = _pieces.connected(layout, layout.exchange(_announce_signs))
    graph.remove_nodes_from(list(nx.isolates(graph)))
    graph.remove_edges_from([(-1, 0), (0, 1)])
    found = grouped(layout.collect(own_labels, pieces)).values()
    assert sorted(map(sorted, found)) == sorted(map(sorted, nx.connected_components(graph)))


def test_rows_with_equal_hashes_are_told_apart(monkeypatch):
    monkeypatch.setattr(_table, "mixed", lambda first, *_: first % 2)
    keys = np.array([4, 2, 4, 1, 2, 4])
    assert [each.tolist() for each in _table.summed(keys, np.ones(6))] == [[2, 4, 1], [2, 3, 1]]


@pytest.mark.parametrize("skewed", [False, True])
def test_detect_finds_overlaps_as_well_as_one_machine(cluster, held, skewed):
    edges, truth = lfr(2000, mu=0.15, min_community=20, max_community=40, overlapping_nodes=300)
    if skewed:
        weights = np.random.default_rng(0).lognormal(sigma=3, size=len(edges)).tolist()
        edges = [(*edge, w) for edge, w in zip(edges, weights, strict=True)]
    found = find(cluster, edges, 4000, detected_labels)
    assert pjb.best_match_f1(found, truth) > pjb.best_match_f1(pjb.detect(edges), truth) - 0.03
    assert sum(map(len, found)) > 2100
    assert max(held) <= 4000


def test_a_community_larger_than_a_region_stays_whole(cluster):
    graph = nx.planted_partition_graph(3, 200, 0.1, 0.004, seed=0)
    found = find(cluster, graph.edges, 1500, detected_labels)
    assert pjb.best_match_f1(found, graph.graph["partition"]) > 0.98


def test_a_coarse_community_larger_than_a_region_is_searched_again(cluster):
    # Beside so heavy an edge, modularity sees the whole ring as one community.
    edges = [(u, v, 1.0) for u, v in nx.ring_of_cliques(60, 10).edges] + [(-1, -2, 1e8)]
    found = find(cluster, edges, 1000, detected_labels)
    cliques = [list(range(v, v + 10)) for v in range(0, 600, 10)]
    assert pjb.best_match_f1(found, cliques) > 0.97
