package org.jelboost.internal.loss;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.arrays.Selection;
import org.apache.commons.numbers.arrays.SortInPlace;
import org.jelboost.internal.RadixSort;

/** Weighted quantiles and a robust spread, as the quantile learners need them. */
public final class Residuals {
  private static final int SPREAD_SAMPLE = 256;
  private static final double NORMAL_QUARTILE_RANGE = 1.349;

  private Residuals() {}

  /** The least value at or below which lies the share {@code level} of the weight. */
  public static double quantile(double[] values, double[] weights, double level) {
    return quantiles(values, weights, level)[0];
  }

  /** The same for several rising levels. Some weight must be positive. */
  public static double[] quantiles(double[] values, double[] weights, double... levels) {
    double[] sorted = new double[values.length];
    double[] sortedWeights = new double[values.length];
    int size = 0;
    boolean equalWeights = true;
    for (int row = 0; row < values.length; row++) {
      if (weights[row] > 0) {
        sorted[size] = values[row];
        sortedWeights[size++] = weights[row];
        equalWeights &= weights[row] == sortedWeights[0];
      }
    }
    sorted = Arrays.copyOf(sorted, size);
    sortedWeights = Arrays.copyOf(sortedWeights, size);
    if (equalWeights) {
      sorted = RadixSort.sorted(sorted);
    } else {
      SortInPlace.ASCENDING.apply(sorted, sortedWeights);
    }
    double total = Arrays.stream(sortedWeights).sum();
    double[] quantiles = new double[levels.length];
    int place = 0;
    double reached = sortedWeights[0];
    for (int i = 0; i < levels.length; i++) {
      while (reached < levels[i] * total && place + 1 < size) {
        reached += sortedWeights[++place];
      }
      quantiles[i] = sorted[place];
    }
    return quantiles;
  }

  /**
   * A robust standard deviation of target − score, from a {@link #spreadSample}, which it reorders.
   * When over half of that sample tie, it is the mean distance from the median over all rows.
   */
  public static double spread(double[] sample, DoubleFunction<double[]> distanceAndWeight) {
    int size = sample.length;
    int[] ranks = {size / 4, size / 2, size - 1 - size / 4};
    Selection.select(sample, 0, size, ranks.clone());
    double range = sample[ranks[2]] - sample[ranks[0]];
    if (range > 0) {
      return range / NORMAL_QUARTILE_RANGE;
    }
    double[] sums = distanceAndWeight.apply(sample[ranks[1]]);
    return sums[0] / sums[1];
  }

  /** Evenly spaced residuals of these rows, which start at {@code firstRow} among all. */
  public static double[] spreadSample(
      Loss loss, double[] scores, double[] weights, long firstRow, long allRows) {
    // An odd stride is less likely to fall in step with a pattern in the rows.
    long stride = (allRows / SPREAD_SAMPLE) | 1;
    double[] sample = new double[(int) (scores.length / stride) + 1];
    int size = 0;
    for (long row = Math.floorMod(-firstRow, stride); row < scores.length; row++) {
      if (weights[(int) row] > 0) {
        sample[size++] = loss.target((int) row) - scores[(int) row];
        row += stride - 1;
      }
    }
    return Arrays.copyOf(sample, size);
  }

  /** The weighted sum of the residuals' distances from {@code centre}, and the sum of weights. */
  public static double[] distanceAndWeight(
      Loss loss, double[] scores, double[] weights, double centre) {
    double distance = 0;
    double total = 0;
    for (int row = 0; row < scores.length; row++) {
      distance += weights[row] * Math.abs(loss.target(row) - scores[row] - centre);
      total += weights[row];
    }
    return new double[] {distance, total};
  }
}
