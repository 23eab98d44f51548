"""Runs the steps of a job in this process, which is many times quicker than on Spark."""

import pickle
import random
from types import SimpleNamespace

import numpy as np

from pyjgrapht_bridge.spark import _mail


class Dataset:
    """What the jobs need of an RDD. Each is computed at once, and blocks arrive in any order."""

    def __init__(self, context, partitions):
        self.context, self.partitions = context, partitions

    def mapPartitions(self, function):  # noqa: N802
        function = pickle.loads(pickle.dumps(function))
        self.context.stages += 1
        return Dataset(self.context, [list(function(iter(each))) for each in self.partitions])

    def union(self, other):
        pairs = zip(self.partitions, other.partitions, strict=True)
        return Dataset(self.context, [own + theirs for own, theirs in pairs])

    def coalesce(self, tasks):
        shares = (self.partitions[task::tasks] for task in range(tasks))
        return Dataset(self.context, [[row for each in share for row in each] for share in shares])

    def collect(self):
        return [row for each in self.partitions for row in each]


def _shuffled(sealed, parts):
    letters = [pickle.loads(letter) for letter in sealed.collect()[1::2]]
    sealed.context.random.shuffle(letters)
    partitions = [[] for _ in range(parts)]
    for letter in letters:
        partitions[letter[0]].append(letter)
    return Dataset(sealed.context, partitions)


class StandIn:
    def __init__(self, monkeypatch, cores=2, seed=0):
        monkeypatch.setattr(_mail, "_shuffled", _shuffled)
        monkeypatch.setattr("pyspark.TaskContext.get", lambda: SimpleNamespace(cpus=lambda: 1))
        self.context = SimpleNamespace(
            defaultParallelism=cores, random=random.Random(seed), stages=0
        )

    def read(self, columns, route, parts, most_rows):
        """Do as ``_arrow.read`` for a tuple of arrays, whose rows come in any order."""
        order = np.random.default_rng(self.context.random.getrandbits(32)).permutation(
            len(columns[0])
        )
        letters = [
            (part, 0, _mail.pickled(block))
            for start in range(0, len(order), most_rows)
            for part, block in route(*(each[order[start : start + most_rows]] for each in columns))
        ]
        return _mail.post(Dataset(self.context, [letters]), parts)
