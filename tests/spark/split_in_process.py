"""Ego-splitting on the stand-in for a cluster, and a graph to try it on."""

from functools import partial
from itertools import combinations

import numpy as np

from pyjgrapht_bridge.spark import _mail
from pyjgrapht_bridge.spark._personas import persona_graph
from pyjgrapht_bridge.spark._splitting import by_vertex, persona_labels

MAX_EDGES = 1000
RULE = {"split": "label_propagation", "min_triangles": 3, "seed": 5}


def columns_of(edges):
    return tuple(map(np.array, zip(*edges, strict=True)))


def overlapping_cliques(count=150, size=6):
    random = np.random.default_rng(0)
    cliques = (random.choice(3 * count, size, replace=False).tolist() for _ in range(count))
    return [pair for clique in cliques for pair in combinations(clique, 2)]


def personas_of(cluster, edges, rule=RULE):
    columns = columns_of(edges)
    exponent = -2 if len(columns) == 3 else None
    return persona_graph(partial(cluster.read, columns), len(edges), exponent, rule, MAX_EDGES)


def rows_found(cluster, edges, partition, rule=RULE):
    personas = personas_of(cluster, edges, rule)
    labels = persona_labels(personas, partition, rule["seed"])
    nodes, communities = _mail.joined(_mail.results(by_vertex, personas.rosters, labels).collect())
    return sorted(zip(nodes.tolist(), communities.tolist(), strict=True))
