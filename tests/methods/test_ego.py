import random
import warnings
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest
from support import WORKED, as_sets, random_graph, worked_graph

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge._cli import main

pytestmark = pytest.mark.filterwarnings("ignore:one community holds")


def naive_groups(graph, radius):
    groups = {frozenset([vertex]) for vertex in nx.isolates(graph)}
    for ego in graph:
        others = nx.ego_graph(graph, ego, radius, center=False)
        groups |= {frozenset(part | {ego}) for part in nx.connected_components(others)}
    return groups


def close(a, b):
    return len(a & b) >= max(1, min(len(a), len(b)) - 1)


def naive_merge(ordered):
    groups, before = [set(group) for group in ordered], None
    while len(groups) != before:
        before = len(groups)
        for i, absorber in enumerate(groups):
            for later in groups[i + 1 :]:
                if close(absorber, later):
                    absorber |= later
                    later.clear()
        groups = [group for group in groups if group]
    return as_sets(groups)


@pytest.mark.parametrize("name", ["friendship_20", "friendship_28"])
def test_worked_examples_match_at_every_stage(name):
    graph, example = worked_graph(name), WORKED[name]
    assert sorted(pjb.friendship_groups(graph).to_lists()) == example["friendship_groups"]
    assert (
        sorted(pjb.friendship_groups(graph, maximal=True).to_lists()) == example["maximal_groups"]
    )
    merged = pjb.merge_groups(example["merge_order"])
    assert as_sets(merged) == as_sets(example["communities_in_that_order"])


@pytest.mark.parametrize("radius", [1, 2, 3])
def test_all_stages_agree_with_a_naive_reference(radius):
    for seed in range(60):
        graph = random_graph(seed, 40)
        groups = naive_groups(graph, radius)
        found = pjb.friendship_groups(graph, radius=radius)
        assert as_sets(found) == groups and len(found) == len(groups)
        maximal = pjb.friendship_groups(graph, radius=radius, maximal=True)
        assert as_sets(maximal) == {g for g in groups if not any(g < h for h in groups)}
        own = [pjb.friendship_groups(graph, ego=ego, radius=radius) for ego in list(graph)[:3]]
        assert all(part and as_sets(part) <= groups for part in own)

        final = pjb.overlapping_clustering(graph, radius=radius)
        assert as_sets(final) == naive_merge(maximal)
        assert not any(close(a, b) for a, b in combinations(final, 2))
        assert all(any({u, v} <= community for community in final) for u, v in graph.edges)


def naive_clustering(graph, min_group, radius):
    maximal = pjb.friendship_groups(graph, radius=radius, maximal=True)
    position = {vertex: i for i, vertex in enumerate(graph)}
    merged = sorted(
        map(set, naive_merge(group for group in maximal if len(group) >= min_group)),
        key=lambda community: (-len(community), sorted(map(position.get, community))),
    )
    while True:
        strays = set(graph).difference(*merged)
        votes = {
            stray: Counter(i for v in graph[stray] for i, part in enumerate(merged) if v in part)
            for stray in strays
        }
        if not any(votes.values()):
            return as_sets([*merged, *([stray] for stray in strays)])
        for stray, counts in votes.items():
            if counts:
                merged[max(sorted(counts), key=counts.get)].add(stray)


@pytest.mark.parametrize(("min_group", "radius"), [(2, 1), (3, 1), (4, 1), (6, 1), (9, 2)])
def test_min_group_agrees_with_a_naive_reference(min_group, radius):
    for seed in range(60):
        graph = random_graph(seed, 60)
        found = pjb.overlapping_clustering(graph, min_group=min_group, radius=radius)
        assert as_sets(found) == naive_clustering(graph, min_group, radius)


def test_a_collapse_warns_and_its_advice_helps():
    graph, truth = pjb.lfr_graph(1000, mu=0.3, overlapping_nodes=100)
    with pytest.warns(UserWarning, match=r"of the 1000 vertices.*min_group=3") as caught:
        collapsed = pjb.overlapping_clustering(graph)
    assert caught[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        divided = pjb.overlapping_clustering(graph, min_group=3)
    assert len(collapsed[0]) > 800 and len(divided[0]) <= len(truth[0])


def test_the_command_takes_the_advice_of_the_warning(tmp_path, capsys):
    (tmp_path / "rungs.txt").write_text("1 2\n1 3\n2 3\n4 5\n4 6\n5 6\n1 4\n2 5\n3 6\n")
    words = ["detect", str(tmp_path / "rungs.txt"), "--method", "overlapping_clustering"]
    with warnings.catch_warnings():
        warnings.simplefilter("always")
        main(words)
        assert "--min-group 3" in capsys.readouterr().err
        main([*words, "--min-group", "3"])
    printed = capsys.readouterr()
    assert printed.out.splitlines() == ["1 2 3", "4 5 6"] and "warning" not in printed.err


@pytest.mark.parametrize(
    "graph",
    [nx.complete_graph(9), nx.star_graph(9), nx.lollipop_graph(4, 30), nx.barbell_graph(3, 0)],
)
def test_no_warning_where_min_group_would_not_help(graph):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert 2 * len(pjb.overlapping_clustering(graph)[0]) > len(graph)


def test_merging_in_any_order_agrees_with_comparing_all_pairs():
    for seed in range(1500):
        rng = random.Random(seed)
        universe, least = range(rng.randint(8, 60)), rng.randint(1, 4)
        groups = [rng.sample(universe, rng.randint(least, 7)) for _ in range(rng.randint(1, 50))]
        assert as_sets(pjb.merge_groups(groups)) == naive_merge(groups)


def test_vast_groups_merge_as_by_comparing_all_pairs():
    for seed in range(60):
        rng = random.Random(seed)
        universe, least = range(rng.randint(150, 500)), rng.randint(1, 3)
        groups = [rng.sample(universe, rng.randint(least, 5)) for _ in range(rng.randint(50, 300))]
        for _ in range(rng.randint(0, 3)):
            vast = rng.sample(universe, len(universe) // 4 + rng.randint(40, 90))
            groups += [vast, vast[1:] + rng.sample(universe, rng.randint(1, 30))]
        rng.shuffle(groups)
        assert as_sets(pjb.merge_groups(groups)) == naive_merge(groups)


def test_a_lone_vertex_that_grows_meets_the_groups_of_its_new_members():
    groups = [[1], [1, 2], [2, 3, 4], [1, 5, 6]]
    assert pjb.merge_groups(groups) == [{1, 2, 3, 4}, {1, 5, 6}]


def test_threads_agree_on_a_graph_of_many_chunks():
    graph = pjb.Graph(nx.powerlaw_cluster_graph(6000, 4, 0.8, seed=1))
    for function in (pjb.friendship_groups, pjb.overlapping_clustering):
        assert (
            function(graph, threads=1) == function(graph, threads=2) == function(graph, threads=8)
        )


@pytest.mark.parametrize(
    "label", [int, str, lambda v: (v, "x"), lambda v: [v, str(v), (v,), frozenset([v])][v % 4]]
)
def test_two_cliques_sharing_a_vertex_under_any_labels(label):
    expected = [{label(v) for v in part} for part in (range(4), range(3, 7), [7])]
    graph = nx.empty_graph(map(label, range(8)))
    graph.add_edges_from(pair for clique in expected for pair in combinations(clique, 2))
    found = pjb.overlapping_clustering(graph)
    assert found == expected
    assert found.overlapping_nodes == {label(3)}


def test_a_hub_shared_by_very_many_groups():
    spokes = [(0, v) for v in range(1, 200_001)]
    rims = [(v, v + 1) for v in range(1, 200_001, 2)]
    assert len(pjb.overlapping_clustering(spokes + rims)) == 100_000
    assert len(pjb.overlapping_clustering(spokes)) == 1
    leaves = [(0, -v) for v in range(1, 200_001)]
    assert len(pjb.overlapping_clustering(spokes + rims + leaves, min_group=3)) == 100_000
    with pytest.raises(ValueError, match=r"limit.*radius 1"):
        pjb.overlapping_clustering(spokes, radius=2)


def test_bad_arguments_are_named():
    with pytest.raises(ValueError, match="radius"):
        pjb.overlapping_clustering([(1, 2)], radius=0)
    with pytest.raises(ValueError, match="min_group"):
        pjb.overlapping_clustering([(1, 2)], min_group=0)
    with pytest.raises(TypeError, match="threads"):
        pjb.overlapping_clustering([(1, 2)], threads=1.5)
    with pytest.raises(ValueError, match=r"'luvain'.*overlapping_clustering"):
        pjb.detect([(1, 2)], "luvain")
