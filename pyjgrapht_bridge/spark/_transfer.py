"""Moves DataFrames in and out of blocks: through Arrow if the cluster has it, or else by rows."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from importlib.util import find_spec
from itertools import islice, pairwise
from operator import itemgetter
from typing import Any

import numpy as np

from . import _arrow
from ._frames import DataFrame, SparkSession, refuse_null_ends
from ._mail import Array, Letters, Mail, pickled, post, results
from ._table import summed

# A row is several Python objects, and takes some 200 bytes.
_ROWS_AT_ONCE = 250_000
_HAS_NULLS = -1


def read(frame: DataFrame, route: Callable[..., Letters], parts: int, most_rows: int) -> Mail:
    """Send on the columns, which have no nulls, as ``route(column, ...)`` says.

    It sees up to ``most_rows`` rows at a time. Which those are, and the order in which the blocks
    arrive, is up to Spark, so the next step must sort what it gets.
    """
    return post(_letters(frame, route, most_rows), parts)


class StoredEdges:
    """The integer columns u and v, read once and kept on the executors' disks until dropped.

    How edges are routed depends on their number, and this saves a scan to count them.
    """

    def __init__(self, ends: DataFrame, most_rows: int) -> None:
        from pyspark import StorageLevel

        self._batches = _letters(ends, _compacted, most_rows).persist(StorageLevel.DISK_ONLY)
        counts = self._batches.map(itemgetter(0)).collect()
        if _HAS_NULLS in counts:
            refuse_null_ends(ends)
        self.rows: int = sum(counts)

    def send(self, route: Callable[[Array, Array], Letters], parts: int) -> Mail:
        """Do as :func:`read`. The edges of one batch are distinct, with u at most v."""
        return post(self._batches.flatMap(partial(_forwarded, route)), parts)


def to_frame(
    spark: SparkSession, schema: str, step: Callable[..., Iterable[Any]], *inputs: Mail
) -> DataFrame:
    """Make a DataFrame of the blocks that a step yields, each a tuple of columns.

    A column of arrays is a pair of offsets and values.
    """
    blocks = results(step, *inputs)
    if _has_arrow(spark.sparkContext):
        return _arrow.frame_of(spark, schema, blocks)
    return spark.createDataFrame(blocks.flatMap(_rows), schema, verifySchema=False)


def _letters(frame: DataFrame, route: Callable[..., Letters], most_rows: int) -> Any:
    if not _has_arrow(frame.sparkSession.sparkContext):
        return frame.rdd.mapPartitions(partial(_routed, route, min(most_rows, _ROWS_AT_ONCE)))
    return _arrow.letters(frame, route, most_rows)


def _compacted(u: Array, v: Array) -> Letters:
    """Give the number of edges in place of a part."""
    # A null turns a column into floats or objects.
    if not u.dtype == v.dtype == np.int64:
        yield _HAS_NULLS, None
        return
    low, high, _ = summed(np.minimum(u, v), np.maximum(u, v), np.ones(len(u)))
    narrow = np.iinfo(np.int32)
    kind = np.int32 if narrow.min <= low.min() and high.max() <= narrow.max else np.int64
    yield len(low), (low.astype(kind), high.astype(kind))


def _forwarded(route: Callable[..., Letters], batch: tuple[int, int, bytes]) -> Iterator[Any]:
    return ((part, 0, pickled(block)) for part, block in route(*pickle.loads(batch[2])))


@lru_cache(maxsize=1)
def _has_arrow(context: Any) -> bool:
    """The executors' Python need not have what the driver's has."""
    tasks = context.parallelize([], context.defaultParallelism)
    return all(_finds_arrow(())) and all(tasks.mapPartitions(_finds_arrow).collect())


def _finds_arrow(_: Iterable[Any]) -> list[bool]:
    return [find_spec(name) is not None for name in ("pyarrow", "pandas")]


def _routed(route: Callable[..., Letters], most_rows: int, rows: Iterable[Any]) -> Iterator[Any]:
    rows = iter(rows)
    while batch := list(islice(rows, most_rows)):
        for part, block in route(*map(_column, zip(*batch, strict=True))):
            yield part, 0, pickled(block)


def _column(cells: tuple[Any, ...]) -> Array:
    return np.array(cells, object if isinstance(cells[0], str) else None)


def _rows(block: Any) -> Iterator[tuple[Any, ...]]:
    def cells(column: Any) -> Iterable[Any]:
        if not isinstance(column, tuple):
            return column.tolist()  # type: ignore[no-any-return]
        offsets, values = column
        return (values[start:end].tolist() for start, end in pairwise(offsets.tolist()))

    return zip(*map(cells, block), strict=True)
