package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.Booster;
import org.jelboost.benchmarks.peers.Jelboost;
import org.jelboost.benchmarks.peers.Matrix;
import org.jelboost.benchmarks.peers.Recipe;
import org.jelboost.benchmarks.peers.XgBoost;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import picocli.CommandLine.Command;

/** Probabilities from 100 trees of depth 6, beside XGBoost4J's in-place prediction. */
@Command(name = "prediction-speed", description = "Prediction time beside XGBoost4J.")
public final class PredictionSpeed implements Callable<Integer> {
  private static final int COLUMNS = 28;
  private static final int BATCH_ROWS = 1_000_000;
  private static final int SINGLE_ROWS = 20_000;
  private static final int RUNS = 5;

  @Override
  public Integer call() throws Exception {
    Recipe recipe = new Recipe(6, Runtime.getRuntime().availableProcessors());
    Table training = Synthetic.classes(200_000, COLUMNS, 1);
    Table rows = Synthetic.classes(BATCH_ROWS, COLUMNS, 2);
    BoostedClassifier ours = new Jelboost(recipe).classifier().fit(training);
    MarkdownTable table =
        MarkdownTable.start(
            "Prediction with 100 trees of depth 6",
            "Work",
            "jelboost, µs a row",
            "XGBoost, µs a row",
            "Times ours",
            "Mean probability: ours",
            "theirs");
    try (XgBoost.Fitting peer = new XgBoost(recipe).load(training, training.select(0))) {
      peer.fit();
      float[] cells = new Matrix(rows).values;
      batch(table, ours, rows, peer.booster(), cells);
      peer.booster().setParam("nthread", 1);
      singly(table, ours, rows, peer.booster(), cells);
    }
    return 0;
  }

  private static void batch(
      MarkdownTable table, BoostedClassifier ours, Table rows, Booster peer, float[] cells)
      throws Exception {
    compare(
        table,
        "1,000,000 rows in a batch",
        BATCH_ROWS,
        () -> Arrays.stream(ours.probabilities(rows)).mapToDouble(row -> row[1]).sum(),
        () ->
            Arrays.stream(peer.inplace_predict(cells, BATCH_ROWS, COLUMNS, Float.NaN))
                .mapToDouble(row -> row[0])
                .sum());
  }

  private static void singly(
      MarkdownTable table, BoostedClassifier ours, Table rows, Booster peer, float[] cells)
      throws Exception {
    double[][] doubles = new double[SINGLE_ROWS][];
    float[][] floats = new float[SINGLE_ROWS][];
    Arrays.setAll(
        doubles, i -> IntStream.range(0, COLUMNS).mapToDouble(rows.row(i)::value).toArray());
    Arrays.setAll(floats, i -> Arrays.copyOfRange(cells, i * COLUMNS, (i + 1) * COLUMNS));
    compare(
        table,
        "One row at a time",
        SINGLE_ROWS,
        () -> Arrays.stream(doubles).mapToDouble(row -> ours.probabilities(Row.of(row))[1]).sum(),
        () -> {
          double sum = 0;
          for (float[] row : floats) {
            sum += peer.inplace_predict(row, 1, COLUMNS, Float.NaN)[0][0];
          }
          return sum;
        });
  }

  /** Each side gives the sum of its probabilities, which also keeps the work from being dropped. */
  private static void compare(
      MarkdownTable table, String title, int rows, Callable<Double> ours, Callable<Double> theirs)
      throws Exception {
    double[] sums = new double[2];
    List<Race.Result> results =
        Race.run(
            RUNS,
            List.of(
                clock -> clock.time(() -> sums[0] = ours.call()),
                clock -> clock.time(() -> sums[1] = theirs.call())));
    table.row(
        title,
        fixed(1e6 * results.get(0).seconds() / rows, 2),
        fixed(1e6 * results.get(1).seconds() / rows, 2),
        fixed(results.get(1).seconds() / results.get(0).seconds(), 2),
        fixed(sums[0] / rows, 3),
        fixed(sums[1] / rows, 3));
  }
}
