"""Steps that run in each part of a job and send blocks of arrays to other parts.

What a step sends lies in Spark's shuffle files, so any number of later steps read it without
running the step again, and Spark makes it anew if an executor is lost. A step gets its blocks in
the order of their senders. So if steps are pure functions, no result depends on the cluster.
"""

from __future__ import annotations

import pickle
import struct
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from itertools import count, groupby
from operator import itemgetter
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Letters: TypeAlias = Iterable[tuple[int, Any]]

# A task costs more to start than a small part takes, so it works through several, one at a time.
_PARTS_IN_TASK = 32
_serials = count()


@dataclass(frozen=True)
class Mail:
    """Blocks that are addressed to parts. Nothing runs until something is collected."""

    rdd: Any
    parts: int
    serial: int


def exchange(step: Callable[..., Letters], *inputs: Mail, parts: int | None = None) -> Mail:
    """Run ``step(part, blocks, ...)``, with a list for each input, in the parts that have any.

    It yields pairs of a part and a block for it. The inputs have the same number of parts, and so
    has the result unless ``parts`` is given.
    """
    return post(_each_part(partial(_signed, step), inputs), parts or inputs[0].parts)


def results(step: Callable[..., Iterable[Any]], *inputs: Mail) -> Any:
    """Return an RDD of all that a step yields."""
    return _each_part(step, inputs)


def collect(step: Callable[..., Any], *inputs: Mail) -> dict[int, Any]:
    """Return what a step returns in each part that has any blocks, in the order of the parts."""
    return dict(sorted(results(partial(_with_part, step), *inputs).collect(), key=itemgetter(0)))


def post(letters: Any, parts: int) -> Mail:
    """Deliver an RDD of triples: a part, a key to order the blocks by, and a pickled block."""
    serial = next(_serials)
    return Mail(_shuffled(letters.mapPartitions(partial(_sealed, serial)), parts), parts, serial)


def split(addresses: Array, *columns: Array) -> Iterator[tuple[int, tuple[Array, ...]]]:
    """Yield each part that is addressed, with its rows of the columns in their order."""
    counts = np.bincount(addresses)
    # numpy sorts short integers by radix.
    order = np.argsort(addresses.astype(np.min_scalar_type(len(counts))), kind="stable")
    ends = np.cumsum(counts)
    for part in np.flatnonzero(counts).tolist():
        rows = order[ends[part] - counts[part] : ends[part]]
        yield part, tuple(column[rows] for column in columns)


def joined(blocks: Sequence[Sequence[Array]]) -> tuple[Array, ...]:
    """Put blocks of the same columns end to end."""
    return tuple(np.concatenate(pieces) for pieces in zip(*blocks, strict=True))


def mixed(first: Array, *others: Array | int) -> NDArray[np.int64]:
    """Hash rows of integers to 63 bits, with the finaliser of SplitMix64."""
    state = np.zeros(len(first), np.uint64)
    for column in (first, *others):
        state += np.asarray(column, np.int64).view(np.uint64)
        state += np.uint64(0x9E3779B97F4A7C15)
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
            state ^= state >> np.uint64(shift)
            state *= np.uint64(factor)
        state ^= state >> np.uint64(31)
    return (state >> np.uint64(1)).view(np.int64)


def pickled(block: Any) -> bytes:
    return pickle.dumps(block, pickle.HIGHEST_PROTOCOL)


def _with_part(step: Callable[..., Any], part: int, *blocks: Any) -> list[tuple[int, Any]]:
    return [(part, step(part, *blocks))]


def _signed(step: Callable[..., Letters], part: int, *blocks: Any) -> Iterator[Any]:
    for number, (address, block) in enumerate(step(part, *blocks)):
        yield address, (part, number), pickled(block)


def _sealed(serial: int, letters: Iterable[Any]) -> Iterator[bytes]:
    for address, key, block in letters:
        yield struct.pack("!q", address)
        yield pickled((int(address), serial, key, block))


def _shuffled(sealed: Any, parts: int) -> Any:
    """Do as ``partitionBy``, which would hold back the blocks of many parts to send in batches."""
    from pyspark import RDD
    from pyspark.serializers import CPickleSerializer

    sealed._bypass_serializer = True
    java = sealed.context._jvm
    pairs = java.PairwiseRDD(sealed._jrdd.rdd()).asJavaPairRDD()
    # Equal partitioners make a union keep each part together.
    delivered = pairs.partitionBy(java.PythonPartitioner(parts, 0))
    return RDD(java.PythonRDD.valueOfPair(delivered), sealed.context, CPickleSerializer())


def _each_part(step: Callable[..., Iterable[Any]], inputs: Sequence[Mail]) -> Any:
    (parts,) = {mail.parts for mail in inputs}
    together = reduce(lambda one, other: one.union(other), (mail.rdd for mail in inputs))
    cores = together.context.defaultParallelism
    tasks = cores * -(-parts // (cores * _PARTS_IN_TASK))
    serials = [mail.serial for mail in inputs]
    return together.coalesce(tasks).mapPartitions(partial(_run, step, serials))


def _run(
    step: Callable[..., Iterable[Any]], serials: list[int], letters: Iterable[Any]
) -> Iterator[Any]:
    for part, own in groupby(letters, itemgetter(0)):
        yield from step(part, *_opened(own, serials))


def _opened(letters: Iterable[Any], serials: list[int]) -> list[list[Any]]:
    blocks: dict[int, list[Any]] = {serial: [] for serial in serials}
    for _, serial, key, block in letters:
        blocks[serial].append((key, pickle.loads(block)))
    return [[block for _, block in sorted(blocks[each], key=itemgetter(0))] for each in serials]
