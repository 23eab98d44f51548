"""The jobs that put ego networks together, with their steps run in this process."""

from functools import partial

import networkx as nx
import numpy as np
import pytest
from split_in_process import (
    MAX_EDGES,
    RULE,
    columns_of,
    overlapping_cliques,
    personas_of,
    rows_found,
)
from stand_in import StandIn

import pyjgrapht_bridge as pjb
from pyjgrapht_bridge.spark import _groups, _mail
from pyjgrapht_bridge.spark._personas import owners_of, persona_graph
from pyjgrapht_bridge.spark._triangles import Colouring, Shelving, Trio

pytest.importorskip("pyspark", reason="needs pyspark: pip install pyspark")


def communities_of(rows):
    members = {}
    for node, community in rows:
        members.setdefault(community, set()).add(node)
    return list(members.values())


def ascending_multigraph(edges):
    graph = nx.empty_graph(sorted({end for edge in edges for end in edge[:2]}), nx.MultiGraph)
    graph.add_weighted_edges_from((*edge, 1)[:3] for edge in edges)
    return graph


def friends_by_persona(edges, owner):
    """Describe each persona by its vertex and the vertices at the other ends of its edges."""
    friends = {}
    for u, v, weight in edges:
        if weight > 0:
            friends.setdefault(u, set()).add((owner(v), weight))
            friends.setdefault(v, set()).add((owner(u), weight))
    return {(owner(persona), frozenset(others)) for persona, others in friends.items()}


def friends_on_the_cluster(personas, scale=1):
    rosters = _mail.collect(blocks_in_part, personas.rosters)
    blocks = _mail.collect(blocks_in_part, personas.table.edges).values()
    u, v, w = _mail.joined([block for (block,) in blocks])
    edges = zip(u.tolist(), v.tolist(), (w * scale).tolist(), strict=True)
    return friends_by_persona(edges, lambda own: int(owners_of(own, rosters[own >> 32])))


def friends_on_one_machine(edges, rule=RULE):
    personas = pjb.persona_graph(ascending_multigraph(edges), **rule)
    return friends_by_persona(personas.edges(data="weight", default=1), lambda own: own[0])


def blocks_in_part(_, blocks):
    return blocks


def test_each_triangle_is_counted_once_however_the_edges_are_shelved():
    graph = nx.gnp_random_graph(60, 0.3, seed=0)
    shelving = Shelving(Colouring(3, 3), np.array([[3, 1, 2], [0, 1, 3], [0, 0, 2]]).ravel())
    lent = {}
    for keeper, shelf in shelving.shelve(*columns_of([*graph.edges, (7, 7)])):
        for trio, block in shelving.lend(keeper, shelf):
            lent.setdefault(trio, []).append(block)
    counts = np.zeros(len(graph), int)
    for number, blocks in lent.items():
        trio = Trio(shelving, number, blocks)
        counts[trio.ids] += trio.triangle_counts()
    assert dict(enumerate(counts.tolist())) == nx.triangles(graph)


@pytest.mark.parametrize("parts", [1, 2, 7, 30])
@pytest.mark.parametrize("maximal", [False, True])
def test_groups_equal_the_components_of_ego_networks(monkeypatch, parts, maximal):
    graph = nx.powerlaw_cluster_graph(150, 3, 0.6, seed=parts)
    graph = nx.relabel_nodes(graph, lambda vertex: (vertex - 75) * 2**40)
    expected = {
        frozenset(component | {ego})
        for ego in graph
        for component in nx.connected_components(graph.subgraph(graph[ego]))
    }
    if maximal:
        expected = {group for group in expected if not any(group < other for other in expected)}
    shelving = Shelving.for_parts(parts)
    edges = columns_of(2 * [sorted(edge) for edge in graph.edges])
    route = partial(_groups.lend, shelving)
    lent = StandIn(monkeypatch).read(edges, route, len(shelving.trios), 99)
    ballots = _groups.ballots_of(lent, shelving, maximal)
    elected = _mail.results(partial(_groups.elect, maximal), ballots).collect()
    found = [
        group.tolist()
        for ((offsets, members),) in elected
        for group in np.split(members, offsets[1:])[:-1]
    ]
    assert sorted(found) == sorted(map(sorted, expected))


@pytest.mark.parametrize("rule", [RULE, RULE | {"split": "components", "min_triangles": 0}])
def test_personas_are_those_of_one_machine(monkeypatch, rule):
    weights = iter(np.random.default_rng(1).integers(0, 5, 10_000).astype(float).tolist())
    pairs = overlapping_cliques()
    pairs += [(v, u) for u, v in pairs[::7]] + [(3, 3), (-1, -1)]
    edges = [(u, v, next(weights)) for u, v in pairs]
    personas = personas_of(StandIn(monkeypatch), edges, rule)
    assert personas.unsplit == 0
    assert friends_on_the_cluster(personas, scale=4) == friends_on_one_machine(edges, rule)


def test_no_step_holds_a_hub_or_an_ego_network_above_the_limit(monkeypatch):
    # Vertex -1 has too many edges, and -2 has few enough but too many triangles.
    edges = overlapping_cliques()
    edges += [(-1, vertex) for vertex in range(1500)] + [(-2, vertex) for vertex in range(400)]
    held, opened = [], _mail._opened

    def counted(letters, serials):
        inputs = opened(letters, serials)
        for blocks in inputs:
            columns = (block[1] if isinstance(block[0], int) else block for block in blocks)
            held.append(sum(len(each[0]) for each in columns))
        return inputs

    cluster = StandIn(monkeypatch)
    monkeypatch.setattr(_mail, "_opened", counted)
    personas = personas_of(cluster, edges)
    assert MAX_EDGES / 2 < max(held) <= MAX_EDGES
    graph = nx.Graph(edges)
    assert (personas.unsplit, personas.largest) == (2, nx.ego_graph(graph, -1).size())
    found, expected = friends_on_the_cluster(personas), friends_on_one_machine(edges)
    assert {own for own in found if own[0] >= 0} == {own for own in expected if own[0] >= 0}
    assert sorted(vertex for vertex, _ in found if vertex < 0) == [-2, -1]


def test_the_warning_of_a_hub_names_a_limit_that_would_do(monkeypatch):
    edges = [(0, leaf) for leaf in range(1, 1201)]
    with pytest.warns(UserWarning, match="1 of the ego networks .* max_edges=1200 would split"):
        rows = rows_found(StandIn(monkeypatch), edges, "infomap")
    assert rows == [(vertex, 0) for vertex in range(1201)]
    read = partial(StandIn(monkeypatch).read, columns_of(edges))
    assert persona_graph(read, len(edges), None, RULE, 1200).unsplit == 0


def test_components_are_those_of_one_machine(monkeypatch):
    edges = [*overlapping_cliques(), (-1, -1)]
    found = communities_of(rows_found(StandIn(monkeypatch), edges, "components"))
    expected = pjb.ego_splitting(ascending_multigraph(edges), partition="components", **RULE)
    assert sorted(map(sorted, found)) == sorted(map(sorted, expected))


@pytest.mark.parametrize("partition", ["infomap", "leiden"])
def test_communities_resemble_one_machine_and_ignore_the_order_of_arrival(monkeypatch, partition):
    edges = overlapping_cliques()
    rows = rows_found(StandIn(monkeypatch), edges, partition)
    assert rows == rows_found(StandIn(monkeypatch, cores=3, seed=1), edges, partition)
    expected = pjb.ego_splitting(ascending_multigraph(edges), partition=partition, **RULE)
    assert pjb.best_match_f1(communities_of(rows), expected) > 0.9


def test_infomap_keeps_apart_the_cliques_that_modularity_would_merge(monkeypatch):
    ring = nx.ring_of_cliques(600, 5)
    ring.add_edges_from((5 * clique + 2, (5 * clique + 8) % 3000) for clique in range(600))
    unsplit = RULE | {"min_triangles": 99}
    found = communities_of(rows_found(StandIn(monkeypatch), list(ring.edges), "infomap", unsplit))
    assert sorted(map(sorted, found)) == np.arange(3000).reshape(-1, 5).tolist()
