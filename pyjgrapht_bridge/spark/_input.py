"""A checked DataFrame of edges, whose vertices have integer ids whatever their labels."""

from __future__ import annotations

import math
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np

from ._frames import DataFrame, column, refuse_null_ends, unchecked_ends

_NUMBERS = ("tinyint", "smallint", "int", "bigint", "float", "double", "decimal", "boolean")


class EdgeFrame:
    """The columns u and v, and w if there are weights, in ``labelled`` and in ``numbered``."""

    def __init__(self, edges: DataFrame, source: str, target: str, weight: str | None) -> None:
        from pyspark.sql import functions as sql

        self.weighted = weight is not None
        self.labelled = unchecked_ends(edges, source, target)
        self.kind: str = self.labelled.dtypes[0][1]
        figures = [sql.count("*"), sql.count("u"), sql.count("v")]
        if weight is not None:
            self.labelled = unchecked_ends(edges, source, target, _weights(edges, weight))
            # For Spark, NaN is above infinity.
            is_bad = ~sql.coalesce((sql.col("w") >= 0) & (sql.col("w") < math.inf), sql.lit(False))
            figures += [sql.max("w"), sql.min(sql.when(is_bad, sql.struct("u", "v", "w")))]
        rows, sources, targets, *of_weights = self.labelled.agg(*figures).first()
        if min(sources, targets) < rows:
            refuse_null_ends(self.labelled)
        heaviest, bad = of_weights or (None, None)
        if bad:
            raise ValueError(
                f"edge ({bad.u!r}, {bad.v!r}) has weight {'null' if bad.w is None else bad.w}; "
                "weights must be finite and not negative (weight=None ignores them)"
            )
        self.rows: int = rows
        self.heaviest: float = heaviest or 1.0

    @property
    def numbered(self) -> DataFrame:
        """Integers are their own ids, and strings are hashed."""
        if self.kind == "bigint":
            return self.labelled
        ids = [f"xxhash64({self._salt}, {end}) AS {end}" for end in "uv"]
        return self.labelled.selectExpr(*ids, *self.labelled.columns[2:])

    def with_labels(self, frame: DataFrame, name: str) -> DataFrame:
        """Replace a column of ids by their labels."""
        if self.kind == "bigint":
            return frame
        names = self._labels.selectExpr("_label", f"xxhash64({self._salt}, _label) AS {name}")
        relabelled = frame.join(names, name).drop(name).withColumnRenamed("_label", name)
        return relabelled.select(*frame.columns)

    @cached_property
    def _labels(self) -> DataFrame:
        return self.labelled.selectExpr("explode(array(u, v)) AS _label").distinct()

    @cached_property
    def _salt(self) -> int:
        """Among a billion labels, two share a hash one time in forty."""

        def is_clean(salt: int) -> bool:
            ids = self._labels.selectExpr(f"xxhash64({salt}, _label) AS id")
            return bool(ids.groupBy("id").count().where("count > 1").isEmpty())

        return next(filter(is_clean, count()))

    @property
    def weight_exponent(self) -> int:
        """Return the power of two that brings the weights to at most 1, so no sum overflows."""
        return -int(np.frexp(self.heaviest)[1]) if self.weighted else 0


def _weights(edges: DataFrame, name: str) -> Any:
    weights = column(edges, name)
    if not (kind := dict(edges.dtypes)[name]).startswith(_NUMBERS):
        raise TypeError(f"the column {name!r} must hold numbers to be weights, not {kind}")
    return weights.cast("double").alias("w")
