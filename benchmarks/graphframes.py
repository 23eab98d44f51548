"""GraphFrames' label propagation, through its JVM interface."""

from __future__ import annotations

import subprocess
from pathlib import Path
from typing import Any

_VERSION = "0.12.3"
_ARTIFACTS = ("graphframes-spark4_2.13", "graphframes-graphx-spark4_2.13")


def settings(folder: str) -> dict[str, str]:
    """Have Maven fetch the jars, and return the settings of a session that loads them."""
    for artifact in _ARTIFACTS:
        wanted = f"-Dartifact=io.graphframes:{artifact}:{_VERSION}", f"-DoutputDirectory={folder}"
        subprocess.run(["mvn", "dependency:copy", *wanted], check=True, capture_output=True)
    return {"spark.jars": ",".join(map(str, Path(folder).glob("*.jar")))}


def label_propagation(spark: Any, edges: Any, rounds: int) -> Any:
    """Return the columns node and community."""
    from pyspark.sql import DataFrame

    graph = spark._jvm.org.graphframes.GraphFrame.fromEdges(edges._jdf)
    found = graph.labelPropagation().maxIter(rounds).run()
    return DataFrame(found, spark).selectExpr("id AS node", "label AS community")
