"""Checks on sessions and DataFrames, and what every task needs."""

from __future__ import annotations

import numbers
from collections.abc import Hashable, Sequence
from itertools import chain, pairwise
from typing import Any, TypeAlias

import numpy as np

from .._core import checks
from .._core.arrays import Ints, numpy_sets

# pyspark is optional, so its classes cannot be named here.
SparkSession: TypeAlias = Any
DataFrame: TypeAlias = Any

_LABEL_TYPES = dict.fromkeys(["tinyint", "smallint", "int", "bigint"], "bigint") | {
    "string": "string"
}


def context_of(spark: SparkSession) -> Any:
    try:
        from pyspark import sql
    except ImportError:
        raise ImportError("this needs pyspark: pip install pyspark") from None
    if type(spark).__module__.startswith("pyspark.sql.connect"):
        raise TypeError("spark is a Spark Connect session, which has no RDDs; use a classic one")
    if not isinstance(spark, sql.SparkSession):
        raise TypeError(f"spark must be a SparkSession, not {type(spark).__name__}")
    return spark.sparkContext


def is_frame(value: object) -> bool:
    from pyspark import sql

    return isinstance(value, sql.DataFrame)


def checked_partitions(partitions: int | None, default: int) -> int:
    return default if partitions is None else checks.integer("partitions", partitions, least=1)


def column(frame: DataFrame, name: Any) -> Any:
    if name not in frame.columns:
        raise ValueError(f"the edges have no column {name!r}; they have {', '.join(frame.columns)}")
    return frame["`" + name.replace("`", "``") + "`"]


def edge_ends(edges: DataFrame, source: str, target: str, *more: Any) -> DataFrame:
    """Return the ends as the columns u and v, both long integers or both strings."""
    ends = unchecked_ends(edges, source, target, *more)
    refuse_null_ends(ends)
    return ends


def unchecked_ends(edges: DataFrame, source: str, target: str, *more: Any) -> DataFrame:
    """Do as :func:`edge_ends` without reading any row."""
    if not is_frame(edges):
        raise TypeError(f"edges must be a Spark DataFrame, not {type(edges).__name__}")
    u, v = column(edges, source), column(edges, target)
    types = [dict(edges.dtypes)[name] for name in (source, target)]
    kind, other = map(_LABEL_TYPES.get, types)
    if kind is None or kind != other:
        raise TypeError(
            f"the columns {source!r} and {target!r} must both hold integers or both strings, "
            f"not {' and '.join(types)}"
        )
    return edges.select(u.cast(kind).alias("u"), v.cast(kind).alias("v"), *more)


def refuse_null_ends(ends: DataFrame) -> None:
    if broken := ends.where("u IS NULL OR v IS NULL").take(1):
        raise ValueError(f"the edge {tuple(broken[0])[:2]} has a null end")


def label_type(labels: Sequence[Hashable]) -> str:
    """Return the type of a column that can hold the labels."""
    if all(isinstance(label, numbers.Integral) and abs(int(label)) < 2**63 for label in labels):
        return "bigint"
    for label in labels:
        if not isinstance(label, str):
            raise TypeError(
                f"the vertex {label!r} does not fit a Spark column with the others; "
                "the labels must all be 64-bit integers or all be strings"
            )
    return "string"


def task_threads() -> int:
    from pyspark import TaskContext

    return max(1, int(TaskContext.get().cpus()))


def index_rows(rows: Sequence[Sequence[Any]]) -> tuple[Any, Ints, Ints]:
    """Number labels in ascending order; return them, and the rows as offsets and numbers."""
    offsets = np.cumsum([0, *map(len, rows)], dtype=np.int32)
    if isinstance(rows[0][0], int):
        flat = np.fromiter(chain.from_iterable(rows), np.int64, offsets[-1])
        labels, indices = np.unique(flat, return_inverse=True)
        return labels, offsets, indices.astype(np.int32)
    ordered = sorted(set(chain.from_iterable(rows)))
    index = dict(zip(ordered, range(len(ordered)), strict=True))
    found = np.fromiter(map(index.__getitem__, chain.from_iterable(rows)), np.int32, offsets[-1])
    return np.array(ordered, object), offsets, found


def labelled_sets(labels: Any, java_sets: Any) -> list[list[Any]]:
    offsets, members = numpy_sets(java_sets)
    flat = labels[members].tolist()
    return [flat[start:end] for start, end in pairwise(offsets.tolist())]
