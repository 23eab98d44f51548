"""Communities, centralities and friendship groups on a Spark cluster.

Each function takes a ``SparkSession`` and returns a DataFrame. The executors' Python needs this
package too; they run the same Java classes through it.
"""

from ._centrality import betweenness_centrality, hyperbolic_load_centrality, load_centrality
from ._communities import detect, leiden
from ._groups import friendship_groups
from ._merge import overlapping_clustering
from ._splitting import ego_splitting

__all__ = [
    "betweenness_centrality",
    "detect",
    "ego_splitting",
    "friendship_groups",
    "hyperbolic_load_centrality",
    "leiden",
    "load_centrality",
    "overlapping_clustering",
]
