package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.spark.Local.quick;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jelboost.spark.cluster.Faults;
import org.jelboost.spark.cluster.TaskLog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class StorageTest {
  private static Dataset<Row> rows() {
    return Local.SPARK
        .range(0, 400, 1, 2)
        .selectExpr("randn(1) AS x", "randn(2) AS z")
        .selectExpr("x", "int(x + z > 0) AS label");
  }

  @Test
  void aSpilledPartitionIsNotRebuiltInEveryRound() throws TimeoutException {
    List<String> models = new ArrayList<>();
    Runnable fit =
        () -> models.add(quick().setRounds(5).setFeatureCols("x").fit(rows()).core().toString());
    int inMemory = TaskLog.of(Local.SPARK, fit).jobs();
    Local.context().setLocalProperty(Faults.SPILL_EVERY, "1");
    try {
      // Rebuilding a partition takes one more job, when it first comes back from the disk.
      assertThat(TaskLog.of(Local.SPARK, fit).jobs()).isLessThanOrEqualTo(inMemory + 2);
    } finally {
      Local.context().setLocalProperty(Faults.SPILL_EVERY, null);
    }
    assertThat(models.get(1)).isEqualTo(models.get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 12})
  void anInterruptedFitLeavesNothingStored(int afterJobs) throws Exception {
    Set<Integer> before = Set.copyOf(Local.context().getPersistentRDDs().keySet());
    FutureTask<JelboostModel> fit =
        new FutureTask<>(() -> quick().setRounds(1000).setFeatureCols("x").fit(rows()));
    Thread thread = new Thread(fit);
    AtomicInteger jobs = new AtomicInteger();
    SparkListener interrupter =
        new SparkListener() {
          @Override
          public void onJobEnd(SparkListenerJobEnd end) {
            if (jobs.incrementAndGet() == afterJobs) {
              thread.interrupt();
            }
          }
        };
    SparkContext context = Local.SPARK.sparkContext();
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(interrupter);
    try {
      thread.start();
      assertThatThrownBy(() -> fit.get(2, TimeUnit.MINUTES))
          .hasCauseInstanceOf(CancellationException.class);
    } finally {
      context.removeSparkListener(interrupter);
    }
    assertThat(Local.context().getPersistentRDDs().keySet()).isSubsetOf(before);
  }

  @Test
  void anInterruptedThreadStillFreesItsShards() {
    int stored = Local.storedRdds();
    SparkShards<Integer> shards = SparkShards.of(rows(), (index, rows) -> index).keep();
    assertThat(shards.ask(index -> index)).containsExactly(0, 1);
    Thread.currentThread().interrupt();
    try {
      shards.releaseAll();
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(Local.storedRdds()).isLessThanOrEqualTo(stored);
  }
}
