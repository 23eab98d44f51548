"""The engine searches graphs from 65,536 edges in batches, and auto sketches from two million."""

from functools import cache
from itertools import pairwise

import igraph
import numpy as np
import pytest

import pyjgrapht_bridge as pjb


@cache
def planted(n, mu=0.3):
    graph, truth = pjb.lfr_graph(n, mu=mu, seed=3)
    edges = np.column_stack([graph._edges.sources, graph._edges.targets])
    return graph, truth, igraph.Graph(n=n, edges=edges)


def are_connected(peer, found):
    return all(peer.induced_subgraph(members).is_connected() for members in found.to_lists())


@pytest.mark.parametrize("mu", [0.3, 0.6])
def test_leiden_is_connected_and_as_good_as_igraph(mu):
    graph, _, peer = planted(8000, mu)
    found = pjb.leiden(graph)
    theirs = peer.community_leiden(objective_function="modularity").modularity
    assert peer.modularity(found.to_labels().tolist()) > theirs - 0.002
    assert are_connected(peer, found)


@pytest.mark.parametrize("mu", [0.3, 0.6])
def test_louvain_is_as_good_as_igraph(mu):
    graph, _, peer = planted(8000, mu)
    found = pjb.louvain(graph).to_labels().tolist()
    assert peer.modularity(found) > peer.community_multilevel().modularity - 0.003


def test_louvain_stops_at_its_threshold():
    ends = np.arange(1, 70_001)
    path = pjb.Graph(np.column_stack([ends - 1, ends]))
    counts = [len(pjb.louvain(path, threshold=threshold)) for threshold in (1, 0.05, 1e-7)]
    assert counts[0] > 10_000 > counts[1] > 1000 > counts[2]


@pytest.mark.parametrize("method", [pjb.leiden, pjb.louvain])
def test_threads_change_nothing_and_seeds_do(method):
    graph, _, _ = planted(8000, 0.6)
    found = method(graph, threads=1)
    assert method(graph, threads=2) == method(graph, threads=5) == found
    assert method(graph, seed=1) != found


def test_the_constant_potts_model_finds_the_planted_communities():
    graph, truth, _ = planted(8000)
    assert pjb.best_match_f1(pjb.leiden(graph, objective="cpm", resolution=0.05), truth) > 0.99


@pytest.mark.parametrize("iterations", [1, 3])
def test_a_start_is_never_made_worse_and_one_community_is_split(iterations):
    graph, truth, _ = planted(8000)
    best = pjb.leiden(graph, iterations=5)
    again = pjb.leiden(graph, initial=best, iterations=iterations, seed=1)
    assert pjb.modularity(graph, again) >= pjb.modularity(graph, best) - 1e-12
    split = pjb.leiden(graph, initial=[graph.nodes], iterations=iterations)
    assert pjb.modularity(graph, split) > pjb.modularity(graph, truth) - 0.05


@pytest.mark.parametrize(("method", "least"), [("leiden", 3), ("louvain", 2)])
def test_levels_are_nested(method, least):
    graph, _, _ = planted(8000)
    levels = pjb.detect_levels(graph, method)
    assert len(levels) >= least
    assert levels[0] == pjb.detect(graph, method)
    for coarse, fine in pairwise(levels):
        pairs = set(zip(fine.to_labels(), coarse.to_labels(), strict=True))
        assert len(pairs) == len(fine) > len(coarse)


@pytest.mark.parametrize("shape", ["star", "path", "pairs", "weightless", "clique"])
@pytest.mark.parametrize("method", [pjb.leiden, pjb.louvain])
def test_plain_shapes(method, shape):
    ends = np.arange(1, 70_001)
    edges, count = {
        "star": (np.column_stack([0 * ends, ends]), range(1, 2)),
        "path": (np.column_stack([ends - 1, ends]), range(200, 350)),
        "pairs": (np.column_stack([2 * ends, 2 * ends + 1]), range(70_000, 70_001)),
        "weightless": (np.column_stack([ends - 1, ends, 0 * ends]), range(70_001, 70_002)),
        "clique": (np.column_stack(np.triu_indices(400, 1)), range(1, 2)),
    }[shape]
    assert len(method(edges)) in count


def test_two_million_edges():
    graph, truth, peer = planted(205_000)
    found = pjb.detect(graph, threads=2)
    assert pjb.best_match_f1(found, truth) > 0.99
    assert pjb.detect(graph, threads=3) == found
    assert peer.modularity(pjb.leiden(graph).to_labels().tolist()) > pjb.modularity(graph, truth)


def test_steps_that_are_left_out_hide_no_coarser_scale():
    random, n = np.random.default_rng(0), 200_000
    # Groups of 20, which merging leaves as they are for many octaves, within regions of 10,000.
    parts = []
    for count, size in (2_400_000, 20), (700_000, 10_000), (100_000, n):
        ends = random.integers(0, n, count)
        parts.append(np.column_stack([ends, ends // size * size + random.integers(0, size, count)]))
    edges = np.unique(np.sort(np.vstack(parts)) @ [n, 1])
    pairs = np.column_stack(np.divmod(edges, n))
    graph = pjb.Graph(pairs[pairs[:, 0] < pairs[:, 1]])
    levels = pjb.detect_levels(graph)
    assert graph.number_of_edges() > 2_000_000
    for size in 20, 10_000:
        truth = np.arange(n).reshape(-1, size).tolist()
        assert max(pjb.best_match_f1(level, truth) for level in levels) > 0.95
