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
