package org.jelboost.benchmarks.svdd;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.roc.Auc;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.svdd.SvddModel;

/** A detector's scores on test rows, split by whether the rows are in truth normal. */
final class Detection {
  private final double[] normal;
  private final double[] anomalous;
  private final double threshold;

  Detection(Table test, String normalLabel, double[] scores, double threshold) {
    this.normal = Vectors.gather(scores, rows(test, normalLabel, true));
    this.anomalous = Vectors.gather(scores, rows(test, normalLabel, false));
    this.threshold = threshold;
  }

  static Detection of(SvddModel model, Table test) {
    return new Detection(
        test, model.normalLabel().orElseThrow(), model.scores(test), model.threshold());
  }

  /** The rows that carry {@code label}, or those that do not. */
  static int[] rows(Table table, String label, boolean carrying) {
    double[] labels = table.target().toArray();
    int level = table.schema().target().indexOf(label);
    return IntStream.range(0, labels.length)
        .filter(row -> (labels[row] == level) == carrying)
        .toArray();
  }

  double auc() {
    return Auc.withDefaults().of(normal, anomalous).value();
  }

  int normalRows() {
    return normal.length;
  }

  double rejectedShare() {
    return Arrays.stream(normal).filter(score -> score > threshold).count()
        / (double) normal.length;
  }
}
