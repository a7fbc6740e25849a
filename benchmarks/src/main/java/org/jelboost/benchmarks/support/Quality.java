package org.jelboost.benchmarks.support;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.roc.Auc;
import org.jelboost.stats.loss.internal.RowLosses;

/** Measures of a test table's predictions, which are indexed by row and then by class or level. */
public final class Quality {
  private Quality() {}

  public static double logLoss(Table test, double[][] probabilities) {
    return RowLosses.logLoss(test.target().toArray(), probabilities).mean();
  }

  public static double error(Table test, double[][] probabilities) {
    List<String> classes = test.schema().target().levels();
    return RowLosses.error(test.target().toArray(), probabilities, classes).mean();
  }

  /** The AUC of the second of two classes. */
  public static double auc(Table test, double[][] probabilities) {
    return Auc.withDefaults()
        .of(scoresOf(0, test, probabilities), scoresOf(1, test, probabilities))
        .value();
  }

  /** The mean over the levels. */
  public static double pinball(Table test, double[][] quantiles, List<Double> levels) {
    double[] targets = test.target().toArray();
    return IntStream.range(0, levels.size())
        .mapToDouble(i -> RowLosses.pinball(targets, column(quantiles, i), levels.get(i)).mean())
        .average()
        .orElseThrow();
  }

  public static double coverage(Table test, double[][] quantiles, int level) {
    return RowLosses.coverage(test.target().toArray(), column(quantiles, level)).mean();
  }

  public static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  private static double[] scoresOf(int label, Table test, double[][] probabilities) {
    double[] labels = test.target().toArray();
    return IntStream.range(0, labels.length)
        .filter(row -> labels[row] == label)
        .mapToDouble(row -> probabilities[row][1])
        .toArray();
  }
}
