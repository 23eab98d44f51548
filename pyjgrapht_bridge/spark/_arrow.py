"""Turns DataFrames into blocks of arrays and back, an Arrow batch at a time."""

from __future__ import annotations

import pickle
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any
from unittest.mock import patch

import numpy as np

from ._frames import DataFrame, SparkSession
from ._mail import Array, Letters, joined, pickled

_ROWS_AT_ONCE = 1_000_000


def letters(frame: DataFrame, route: Callable[..., Letters], most_rows: int) -> Any:
    """Return what ``route`` yields for batches of rows, as an RDD to post."""
    routing = partial(_routed, route, min(most_rows, _ROWS_AT_ONCE))
    return _map_batches(frame, routing, "part int, block binary").rdd.map(_unordered)


def frame_of(spark: SparkSession, schema: str, blocks: Any) -> DataFrame:
    """Make a DataFrame of an RDD of blocks."""
    packed = spark.createDataFrame(blocks.map(_as_row), "block binary", verifySchema=False)
    names = [field.split()[0] for field in schema.split(",")]
    return _map_batches(packed, partial(_unpacked, names), schema)


def _map_batches(frame: DataFrame, function: Callable[..., Any], schema: str) -> DataFrame:
    # Arrow's own allocator reserves a gigabyte of a worker's capped address space. The setting
    # also gives these functions workers of their own, apart from those that hold a JVM.
    environment = frame.sparkSession.sparkContext.environment
    with patch.dict(environment, ARROW_DEFAULT_MEMORY_POOL="system"), warnings.catch_warnings():
        # Spark insists on pandas and warns of its version, but it is not used.
        warnings.filterwarnings("ignore", "PySpark does not yet fully support pandas")
        return frame.mapInArrow(function, schema)


def _routed(route: Callable[..., Letters], most_rows: int, batches: Iterable[Any]) -> Iterator[Any]:
    import pyarrow as pa

    for columns in _rebatched(batches, most_rows):
        if sent := list(route(*columns)):
            parts = pa.array([part for part, _ in sent], pa.int32())
            blocks = pa.array([pickled(block) for _, block in sent], pa.binary())
            yield pa.record_batch([parts, blocks], ["part", "block"])


def _rebatched(batches: Iterable[Any], most_rows: int) -> Iterator[tuple[Array, ...]]:
    held: list[list[Array]] = []
    room = most_rows
    for batch in batches:
        while len(batch):
            taken, batch = batch.slice(0, room), batch.slice(min(room, len(batch)))
            held.append([column.to_numpy(zero_copy_only=False) for column in taken.columns])
            room -= len(taken)
            if room == 0:
                yield joined(held)
                held, room = [], most_rows
    if held:
        yield joined(held)


def _unordered(row: Any) -> tuple[int, int, bytes]:
    return row[0], 0, bytes(row[1])


def _as_row(block: Any) -> tuple[bytes]:
    return (pickled(block),)


def _unpacked(names: list[str], batches: Iterable[Any]) -> Iterator[Any]:
    import pyarrow as pa

    def arrow_array(column: Any) -> Any:
        if isinstance(column, tuple):
            return pa.ListArray.from_arrays(column[0].astype(np.int32), arrow_array(column[1]))
        return pa.array(column, pa.string() if column.dtype == object else None)

    for batch in batches:
        for block in batch.column(0):
            yield pa.record_batch(list(map(arrow_array, pickle.loads(block.as_py()))), names)
