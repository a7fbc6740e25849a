package org.jelboost.stats.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Sampling;
import org.jelboost.stats.internal.Vectors;

/** Pairs a table's features with its target and its weights. */
final class FeatureRows {
  private final double[] target;
  private final Sampling sampling;
  private final double[] counts;

  /** The cases in each class, and last those without one. */
  private final double[] classSizes;

  /** For a numeric target, its rows in ascending order, which spares each feature a sort of it. */
  private final int[] order;

  private final double[] targetInOrder;
  private final double[] countsInOrder;

  FeatureRows(Table table) {
    Column column = table.schema().target();
    target = table.target().toArray();
    sampling = Sampling.of(table);
    counts = sampling.counts(table.weights());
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
    double[] keys = Arrays.stream(target).map(y -> Double.isNaN(y) ? 0 : y).toArray();
    order =
        column.isNominal()
            ? new int[0]
            : IntStream.range(0, keys.length).map(Ranks.of(keys)::rowAt).toArray();
    targetInOrder = Vectors.gather(target, order);
    countsInOrder = Vectors.gather(counts, order);
  }

  /** The numeric target, then the feature. */
  CompleteRows afterTarget(Cells feature) {
    double[] values = feature.toArray();
    return !sampling.isPlain() || hasInfinity(values)
        ? CompleteRows.sampled(sampling, counts, target, values)
        : CompleteRows.counted(countsInOrder, targetInOrder, Vectors.gather(values, order));
  }

  /**
   * The feature, then the class. The zeros that a sparse feature does not store become one row a
   * class, so that its cost is that of its stored cells, if rows are independent cases.
   */
  CompleteRows byClass(Cells feature) {
    int stored = feature.storedCount();
    if (stored == feature.size() || !sampling.isPlain()) {
      return CompleteRows.sampled(sampling, counts, feature.toArray(), target);
    }
    double[] values =
        Vectors.of(stored + classSizes.length, i -> i < stored ? feature.storedValue(i) : 0);
    if (hasInfinity(values)) {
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

  /** An infinite cell is refused by its row, which only the column as it was given shows. */
  private static boolean hasInfinity(double[] values) {
    return Arrays.stream(values).anyMatch(Double::isInfinite);
  }

  private int classOf(int row) {
    return Double.isNaN(target[row]) ? classSizes.length - 1 : (int) target[row];
  }
}
