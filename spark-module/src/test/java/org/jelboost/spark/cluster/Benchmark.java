package org.jelboost.spark.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.classification.GBTClassifier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.spark.FrameScores;
import org.jelboost.spark.ProbitBoostClassifier;
import org.jelboost.spark.RocEvaluator;

/** Times training beside Spark's own boosted trees, and a large AUC interval. */
public final class Benchmark {
  private static final int ROWS = 1_000_000;
  private static final int FEATURES = 28;
  private static final int DEPTH = 6;
  private static final int ROUNDS = 100;
  private static final double SHRINKAGE = 0.1;
  private static final int SCORED_ROWS = 50_000_000;
  private static final int ROWS_PER_PARTITION = 2_000_000;

  private Benchmark() {}

  /**
   * The arguments are a folder for logs, "training", "auc" or "groups", and perhaps the rounds or
   * rows.
   */
  public static void main(String[] arguments) throws Exception {
    boolean trains = arguments[1].equals("training");
    long size = arguments.length > 2 ? Long.parseLong(arguments[2]) : trains ? ROUNDS : SCORED_ROWS;
    try (LoopbackCluster cluster = new LoopbackCluster(Path.of(arguments[0]), 3)) {
      if (trains) {
        training(cluster.spark, Math.toIntExact(size));
      } else {
        auc(cluster.spark, size, arguments[1].equals("groups"));
      }
    }
  }

  private static void training(SparkSession spark, int rounds) throws TimeoutException {
    Dataset<Row> training = Simulated.classes(spark, ROWS, FEATURES, 2, 1).cache();
    Dataset<Row> test = Simulated.classes(spark, ROWS / 10, FEATURES, 2, 2);
    print(
        "%,d rows x %d features, %d rounds of depth %d", training.count(), FEATURES, rounds, DEPTH);
    print(
        "| Learner | Seconds | Test AUC | MB to the driver | MB shuffled |%n|---|--:|--:|--:|--:|");
    double ours = race("ProbitBoostClassifier", Benchmark::probitBoost, rounds, training, test);
    double theirs = race("GBTClassifier", Benchmark::gbt, rounds, training, test);
    print("ProbitBoostClassifier is %.1f times as fast.", theirs / ours);
  }

  /** Full trees on all rows and columns, as GBTClassifier grows them. */
  private static Estimator<?> probitBoost(int rounds) {
    return new ProbitBoostClassifier()
        .setRounds(rounds)
        .setMaxDepth(DEPTH)
        .setShrinkage(SHRINKAGE)
        .setEarlyStopping(false)
        .setMinGain(0)
        .setRandomCuts(0)
        .setRowShare(1)
        .setColumnShare(1);
  }

  private static Estimator<?> gbt(int rounds) {
    return new GBTClassifier().setMaxIter(rounds).setMaxDepth(DEPTH).setStepSize(SHRINKAGE);
  }

  private static double race(
      String name,
      IntFunction<Estimator<?>> learner,
      int rounds,
      Dataset<Row> training,
      Dataset<Row> test)
      throws TimeoutException {
    // Neither learner should pay for loading and compiling Spark.
    learner.apply(3).fit(test);
    List<Transformer> model = new ArrayList<>();
    TaskLog log =
        TaskLog.of(test.sparkSession(), () -> model.add(learner.apply(rounds).fit(training)));
    print(
        "| %s | %.1f | %.4f | %.1f | %.1f |",
        name,
        log.seconds(),
        new RocEvaluator().evaluate(model.get(0).transform(test)),
        log.resultBytes.get() / 1e6,
        log.shuffledBytes.get() / 1e6);
    return log.seconds();
  }

  /** With a design, rows have sampling weights, and each pair of distant rows is a group. */
  private static void auc(SparkSession spark, long rows, boolean withDesign)
      throws TimeoutException {
    Dataset<Row> scored =
        Simulated.scores(spark, rows, (int) Math.max(2, rows / ROWS_PER_PARTITION));
    FrameScores scores =
        withDesign
            ? FrameScores.of(
                    scored.selectExpr(
                        "*",
                        "id % " + (rows + 1) / 2 + " AS pair",
                        "0.5 + pmod(hash(id), 4) AS weight"),
                    "label",
                    "score")
                .withGroups("pair")
                .withSamplingWeights("weight")
            : FrameScores.of(scored, "label", "score");
    List<Estimate> auc = new ArrayList<>();
    TaskLog log = TaskLog.of(spark, () -> auc.add(scores.estimate(Auc.withDefaults())));
    print(
        "AUC of %,d rows: %.6f (%.6f to %.6f); the true value is 0.760250",
        rows, auc.get(0).value(), auc.get(0).lower(), auc.get(0).upper());
    print(
        "%.1f s with a driver heap of %d MiB; %.1f MB to the driver, %.1f MB shuffled",
        log.seconds(),
        Runtime.getRuntime().maxMemory() >> 20,
        log.resultBytes.get() / 1e6,
        log.shuffledBytes.get() / 1e6);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
