"""Centrality, hyperbolic embeddings and graph summaries."""

from .embeddings import Embedding
from .greedy import GreedyEmbedding, greedy_embedding
from .hyperbolic_load import HyperbolicLoad, hyperbolic_load_centrality
from .paths import betweenness_centrality, edge_betweenness_centrality, load_centrality
from .proximity import closeness_centrality, degree_centrality
from .relief import Relief, relieve_congestion
from .rigel import RigelEmbedding, rigel_embedding
from .summary import graph_summary

__all__ = [
    "Embedding",
    "GreedyEmbedding",
    "HyperbolicLoad",
    "Relief",
    "RigelEmbedding",
    "betweenness_centrality",
    "closeness_centrality",
    "degree_centrality",
    "edge_betweenness_centrality",
    "graph_summary",
    "greedy_embedding",
    "hyperbolic_load_centrality",
    "load_centrality",
    "relieve_congestion",
    "rigel_embedding",
]
