package org.jelboost.spark.cluster;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** What the tasks did while some work ran. */
public final class TaskLog extends SparkListener {
  final Set<String> executors = new ConcurrentSkipListSet<>();
  final AtomicInteger lastStage = new AtomicInteger();
  final AtomicLong shuffledBytes = new AtomicLong();
  final AtomicLong resultBytes = new AtomicLong();
  private final AtomicInteger failures = new AtomicInteger();
  private final AtomicInteger jobs = new AtomicInteger();
  private double seconds;

  private TaskLog() {}

  public static TaskLog of(SparkSession spark, Runnable work) throws TimeoutException {
    SparkContext context = spark.sparkContext();
    TaskLog log = new TaskLog();
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(log);
    try {
      long start = System.nanoTime();
      work.run();
      log.seconds = (System.nanoTime() - start) / 1e9;
      context.listenerBus().waitUntilEmpty();
    } finally {
      context.removeSparkListener(log);
    }
    return log;
  }

  public int failures() {
    return failures.get();
  }

  public int jobs() {
    return jobs.get();
  }

  public long resultBytes() {
    return resultBytes.get();
  }

  double seconds() {
    return seconds;
  }

  @Override
  public void onJobStart(SparkListenerJobStart start) {
    jobs.incrementAndGet();
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    executors.add(end.taskInfo().executorId());
    lastStage.accumulateAndGet(end.stageId(), Math::max);
    if (end.taskInfo().failed()) {
      failures.incrementAndGet();
    } else if (end.taskMetrics() != null) {
      shuffledBytes.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
      resultBytes.addAndGet(end.taskMetrics().resultSize());
    }
  }
}
