package org.jelboost.stats.quantile;

import org.jelboost.stats.internal.Epanechnikov;
import org.jelboost.stats.internal.Vectors;

/** Blocks of {@code length} consecutive values, which start {@code spacing} apart. */
record Blocks(int length, int spacing) {
  int count(int rows) {
    return rows < length ? 0 : (rows - length) / spacing + 1;
  }

  /**
   * Each block's smoothed share of values at or below θ, less the quantile's level, in linear time.
   * Whole counts are summed apart from fractions, which keeps a zero exact.
   */
  double[] excess(double[] series, double level, double bandwidth, double theta) {
    int[] whole = new int[series.length + 1];
    double[] fractions = new double[series.length + 1];
    for (int i = 0; i < series.length; i++) {
      double distance = theta - series[i];
      whole[i + 1] = whole[i] + (distance >= bandwidth ? 1 : 0);
      fractions[i + 1] =
          fractions[i]
              + (Math.abs(distance) < bandwidth ? Epanechnikov.integral(distance / bandwidth) : 0);
    }
    return Vectors.of(
        count(series.length),
        block -> {
          int from = block * spacing;
          int to = from + length;
          return (whole[to] - whole[from] + (fractions[to] - fractions[from])) / length - level;
        });
  }
}
