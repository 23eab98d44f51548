from collections import Counter

import networkx as nx
import numpy as np
import pytest
from pytest import approx
from support import WORKED, as_sets, random_graph, worked_graph

import pyjgrapht_bridge as pjb

KINDS = ["C", "D", "E", "E1"]


def edge_partition(found):
    return list(nx.utils.groups(found.details["edge_labels"]).values())


@pytest.mark.parametrize("kind", KINDS)
def test_bow_tie(kind):
    graph, example = worked_graph("bow_tie"), WORKED["bow_tie"]
    found = pjb.link_communities(graph, kind=kind)
    assert as_sets(found) == as_sets(example["communities"])
    quality = nx.community.modularity(pjb.line_graph(graph, kind=kind), edge_partition(found))
    assert quality == approx(example["link_modularity"][kind], abs=5e-5)


@pytest.mark.parametrize("kind", KINDS)
def test_line_graphs_equal_their_matrix_definitions(kind):
    for seed in range(15):
        graph = random_graph(seed, 16)
        line = pjb.line_graph(graph, kind=kind)
        assert as_sets(line) == as_sets(graph.edges)
        incidence = np.array([[v in edge for edge in line] for v in graph], float)
        k = incidence.sum(axis=1, keepdims=True)
        divisor = {"C": k * 0 + 1, "D": k - 1}.get(kind, k).clip(1)
        expected = incidence.T @ (incidence / divisor)
        if kind in "CD":
            np.fill_diagonal(expected, 0)
        if kind == "E1":
            expected = expected @ expected - expected
        matrix = nx.to_numpy_array(line)
        assert matrix + np.diag(matrix.diagonal()) == approx(expected)


@pytest.mark.parametrize("kind", KINDS)
def test_as_good_as_louvain_on_the_built_line_graph(kind):
    graph = nx.les_miserables_graph()
    if kind != "E1":
        graph.add_edges_from(("hub", leaf) for leaf in range(600))
        graph.add_edges_from((leaf, leaf + 1) for leaf in range(0, 600, 2))
    line = pjb.Graph(pjb.line_graph(graph, kind=kind))
    ours = pjb.modularity(line, edge_partition(pjb.link_communities(graph, kind=kind)))
    assert ours >= pjb.modularity(line, pjb.louvain(line)) - 0.01


@pytest.mark.parametrize("kind", ["D", "E"])
def test_a_large_graph_does_as_well_as_louvain_on_any_number_of_threads(kind):
    graph = nx.powerlaw_cluster_graph(300, 3, 0.7, seed=0)
    copies = 120
    pairs = np.concatenate([np.array(graph.edges) + 300 * copy for copy in range(copies)])
    one, four = (
        pjb.link_communities(pairs, kind=kind, resolution=copies, threads=threads)
        for threads in (1, 4)
    )
    assert one.details["edge_labels"] == four.details["edge_labels"]
    # At this resolution each copy is the same problem as the small graph.
    line = pjb.Graph(pjb.line_graph(pairs, kind=kind))
    small = pjb.Graph(pjb.line_graph(graph, kind=kind))
    ours = pjb.modularity(line, edge_partition(one), resolution=copies)
    assert ours >= pjb.modularity(small, pjb.louvain(small)) - 0.01


def test_shares_are_those_of_the_edges():
    graph = nx.karate_club_graph()
    graph.add_node("alone")
    found = pjb.link_communities(graph)
    for vertex, shares in found.details["shares"].items():
        assert tuple(shares) == found.membership[vertex] and sum(shares.values()) == approx(1)
        own = Counter(
            label for edge, label in found.details["edge_labels"].items() if vertex in edge
        )
        assert all(shares[label] == approx(n / graph.degree(vertex)) for label, n in own.items())


def test_a_hub_is_refused_only_where_it_is_quadratic():
    star = pjb.Graph(nx.star_graph(50_000))
    assert len(pjb.link_communities(star)) == 1
    with pytest.raises(ValueError, match="limit"):
        pjb.line_graph(star)
    with pytest.raises(ValueError, match="line graph D"):
        pjb.link_communities(star, kind="E1")
