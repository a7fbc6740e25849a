package org.jelboost.spark.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jelboost.el.Estimate;
import org.jelboost.spark.JelboostModel;
import org.jelboost.spark.ProbitBoostClassifier;
import org.jelboost.spark.RocEvaluator;

/** Trains and evaluates on a real cluster, twice: once undisturbed, and once with failures. */
public final class Example {
  private static final int STAGES_BEFORE_DEATH = 25;

  private record Result(JelboostModel model, Estimate auc) {
    boolean isSameAs(Result other) {
      return Arrays.equals(model.core().save().bytes(), other.model.core().save().bytes())
          && auc.value() == other.auc.value()
          && auc.lower() == other.auc.lower()
          && auc.upper() == other.auc.upper();
    }
  }

  private Example() {}

  /** The argument is a folder for logs. */
  public static void main(String[] arguments) throws Exception {
    List<Result> results = new ArrayList<>();
    try (LoopbackCluster cluster = new LoopbackCluster(Path.of(arguments[0]), 1)) {
      Dataset<Row> training = Simulated.classes(cluster.spark, 100_000, 10, 4, 1);
      Dataset<Row> test = Simulated.classes(cluster.spark, 50_000, 10, 4, 2);
      Runnable work = () -> results.add(trainAndEvaluate(training, test));

      TaskLog calm = TaskLog.of(cluster.spark, work);
      report("Undisturbed", calm, results.get(0));

      SparkContext context = cluster.spark.sparkContext();
      context.setLocalProperty(Faults.FAIL_EVERY, "7");
      context.setLocalProperty(Faults.DIE_AT, "" + (calm.lastStage.get() + STAGES_BEFORE_DEATH));
      TaskLog troubled = TaskLog.of(cluster.spark, work);
      report("With failing tasks and an executor that dies", troubled, results.get(1));
      if (troubled.failures() == 0 || !results.get(0).isSameAs(results.get(1))) {
        throw new IllegalStateException("no task failed, or the failures changed the result");
      }
      System.out.println("The two models and intervals are the same, bit for bit.");
    }
  }

  private static Result trainAndEvaluate(Dataset<Row> training, Dataset<Row> test) {
    JelboostModel model = new ProbitBoostClassifier().setRounds(10).setMaxDepth(4).fit(training);
    return new Result(model, new RocEvaluator().estimate(model.transform(test)));
  }

  private static void report(String title, TaskLog log, Result result) {
    System.out.printf(
        "%s: executors %s, %d failed tasks, AUC %s%n",
        title, log.executors, log.failures(), result.auc);
  }
}
