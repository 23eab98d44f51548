import os
import time

import pytest

from benchmarks.local_spark import local_cluster

# Short jobs spend most of their time in compilers.
QUICK = {
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    "spark.executor.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    "spark.executorEnv.PYJGRAPHT_JVM_OPTIONS": "-XX:TieredStopAtLevel=1",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.codegen.wholeStage": "false",
    # As on large data, where no side of a join is small enough to go through the driver.
    "spark.sql.autoBroadcastJoinThreshold": "-1",
}


@pytest.fixture(scope="session")
def spark():
    pytest.importorskip("pyspark", reason="needs pyspark: pip install pyspark")
    with local_cluster(QUICK | {"spark.executor.pyspark.memory": "2g"}) as session:
        yield session


@pytest.fixture
def executor(spark):
    """One of the cluster's executor processes. If the test kills it, another is waited for."""
    psutil = pytest.importorskip("psutil")

    def executors():
        # The driver has short-lived children too, so the tasks are asked where they run.
        daemons = spark.sparkContext.parallelize(range(8), 8).map(lambda _: os.getppid())
        return {psutil.Process(daemon).parent() for daemon in set(daemons.collect())}

    chosen = executors().pop()
    assert chosen.ppid() == spark.sparkContext._gateway.proc.pid
    yield chosen
    deadline = time.monotonic() + 120
    while len(executors()) < 2:
        assert time.monotonic() < deadline, "no executor took its place"
