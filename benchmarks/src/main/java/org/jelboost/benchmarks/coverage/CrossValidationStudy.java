package org.jelboost.benchmarks.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Scores;

/**
 * How often the ten-fold interval covers the mean true AUC of the fitted models. The learner scores
 * along the difference of the class means of ten normal features, so its true AUC is known.
 */
final class CrossValidationStudy {
  private static final int FEATURES = 10;
  private static final int REPEATS = 3;
  private static final int RUNS_DIVISOR = 4;
  private static final Schema SCHEMA =
      Schema.of(
          IntStream.range(0, FEATURES).mapToObj(j -> Column.numeric("x" + j)).toList(),
          Column.nominal("class", List.of("0", "1")));

  private CrossValidationStudy() {}

  static void print(Simulation simulation) {
    MarkdownTable table =
        MarkdownTable.start(
            "Cross-validated AUC: coverage % (mean width)",
            "Positives, negatives",
            "Best attainable AUC",
            "Measured",
            REPEATS + " repeats",
            "Fixed factor");
    Simulation shorter = simulation.withRuns(simulation.runs() / RUNS_DIVISOR);
    for (int[] sizes : new int[][] {{20, 200}, {50, 50}, {200, 200}}) {
      for (double auc : new double[] {0.5, 0.8, 0.97}) {
        double shift = Law.shiftFor(auc);
        List<String> cells =
            new ArrayList<>(List.of(sizes[0] + ", " + sizes[1], Double.toString(auc)));
        shorter
            .tally(
                cells.toString(),
                random -> {
                  Table data = draw(random, sizes[0], sizes[1], shift);
                  return List.of(
                      trial(data, shift, 1, true),
                      trial(data, shift, REPEATS, true),
                      trial(data, shift, 1, false));
                })
            .forEach(tally -> cells.add(tally.coverageAndWidth()));
        table.row(cells);
      }
    }
  }

  /** Only the first feature tells the classes apart. */
  private static Table draw(
      UniformRandomProvider random, int positives, int negatives, double shift) {
    double[][] columns = new double[FEATURES + 1][positives + negatives];
    for (int j = 0; j < FEATURES; j++) {
      columns[j] = Law.STANDARD.sample(random, positives + negatives);
    }
    for (int row = 0; row < positives; row++) {
      columns[0][row] += shift;
      columns[FEATURES][row] = 1;
    }
    return Table.ofColumns(SCHEMA, columns);
  }

  private static Trial trial(Table data, double shift, int repeats, boolean replicas) {
    DoubleSummaryStatistics trueAuc = new DoubleSummaryStatistics();
    Scores scores =
        CrossValidation.withDefaults()
            .withRepeats(repeats)
            .withReplicas(replicas)
            .run(
                data,
                (training, test) -> {
                  double[] direction = direction(training);
                  // The replicas learn from a third of the rows, and are not among the models
                  // judged.
                  if (training.rowCount() > test.rowCount()) {
                    trueAuc.accept(
                        Law.PHI.cumulativeProbability(shift * direction[0] / Math.sqrt(2)));
                  }
                  return Scores.of(test, project(test, direction));
                });
    return Trial.of(Auc.withDefaults().of(scores), trueAuc.getAverage());
  }

  /** The covariance of each feature with the class, scaled to length 1. */
  private static double[] direction(Table training) {
    Cells classes = training.target();
    int rows = training.rowCount();
    double share = IntStream.range(0, rows).mapToDouble(classes::get).sum() / rows;
    double[] direction = new double[FEATURES];
    for (int j = 0; j < FEATURES; j++) {
      Cells feature = training.feature(j);
      for (int row = 0; row < rows; row++) {
        direction[j] += (classes.get(row) - share) * feature.get(row);
      }
    }
    double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
    return Arrays.stream(direction).map(x -> x / length).toArray();
  }

  private static double[] project(Table test, double[] direction) {
    double[] scores = new double[test.rowCount()];
    for (int j = 0; j < FEATURES; j++) {
      for (int row = 0; row < scores.length; row++) {
        scores[row] += direction[j] * test.feature(j).get(row);
      }
    }
    return scores;
  }
}
