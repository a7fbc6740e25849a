package org.jelboost.stats.ranking;

import java.util.Arrays;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Vectors;

/** Pairs a table's features with its target and its weights. */
final class FeatureRows {
  private final double[] target;
  private final double[] counts;

  /** The cases in each class, and last those without one. */
  private final double[] classSizes;

  FeatureRows(Table table) {
    Column column = table.schema().target();
    target = table.target().toArray();
    counts = Checks.wholeWeights(table.weights());
    classSizes = new double[column.levels().size() + 1];
    for (int row = 0; row < target.length; row++) {
      if (Double.isInfinite(target[row]) && counts[row] > 0) {
        throw new InvalidInputException(
            "the target '%s' must be finite or missing, but row %d holds %s"
                .formatted(column.name(), row + 1, target[row]));
      }
      if (column.isNominal()) {
        classSizes[classOf(row)] += counts[row];
      }
    }
  }

  /** The target, then the feature. */
  CompleteRows afterTarget(Cells feature) {
    return CompleteRows.counted(counts, target, feature.toArray());
  }

  /**
   * The feature, then the class. The zeros that a sparse feature does not store become one row a
   * class, so that its cost is that of its stored cells.
   */
  CompleteRows byClass(Cells feature) {
    int stored = feature.storedCount();
    double[] values =
        Vectors.of(stored + classSizes.length, i -> i < stored ? feature.storedValue(i) : 0);
    // An infinite cell is refused by its row, which only the full column shows.
    if (stored == feature.size() || Arrays.stream(values).anyMatch(Double::isInfinite)) {
      return CompleteRows.counted(counts, feature.toArray(), target);
    }
    double[] classes =
        Vectors.of(values.length, i -> i < stored ? target[feature.storedRow(i)] : i - stored);
    classes[classes.length - 1] = Double.NaN;
    double[] sizes = Vectors.join(new double[stored], classSizes);
    for (int i = 0; i < stored; i++) {
      sizes[i] = counts[feature.storedRow(i)];
      sizes[stored + classOf(feature.storedRow(i))] -= sizes[i];
    }
    return CompleteRows.counted(sizes, values, classes);
  }

  private int classOf(int row) {
    return Double.isNaN(target[row]) ? classSizes.length - 1 : (int) target[row];
  }
}
