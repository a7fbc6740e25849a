package org.jelboost.stats.internal;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Checks;

/** Rows as points in Euclidean space, rescaled by a power of two so that squares stay in range. */
public final class Points implements Distances {
  private final double[][] rows;
  private final double[] counts;
  private final double unit;

  public Points(double[][] columns, double[] counts) {
    double largest =
        Arrays.stream(columns).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    double power = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    this.counts = counts;
    unit = power;
    rows =
        Matrices.of(
            counts.length,
            row -> Vectors.of(columns.length, column -> columns[column][row] / power));
  }

  /**
   * The spatial depth of each row, 1 − ‖mean of the unit vectors from the other rows to it‖, where
   * a coincident row adds 0. One column takes O(n log n) time, and d of them O(n²d).
   */
  public static double[] depths(double[]... columns) {
    int n = columns[0].length;
    if (columns.length == 1) {
      return Arrays.stream(Ranks.of(columns[0]).signSums()).map(s -> 1 - Math.abs(s) / n).toArray();
    }
    return Vectors.of(n, new Points(columns, Vectors.filled(n, 1))::depth);
  }

  private double depth(int row) {
    Checks.notInterrupted();
    double[] pull = new double[rows[row].length];
    for (double[] other : rows) {
      double distance = norm(rows[row], -1, other);
      for (int k = 0; distance > 0 && k < pull.length; k++) {
        pull[k] += (rows[row][k] - other[k]) / distance;
      }
    }
    return 1 - norm(pull, 0, pull) / rows.length;
  }

  /** ‖xᵢ + xⱼ‖ − ‖xᵢ − xⱼ‖. */
  public double mirrorGap(int i, int j) {
    return unit * (norm(rows[i], 1, rows[j]) - norm(rows[i], -1, rows[j]));
  }

  @Override
  public double[] sums() {
    return sumsWithin(new int[rows.length], 1);
  }

  @Override
  public double[] sumsWithin(int[] classes, int classCount) {
    double[] sums = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Checks.notInterrupted();
      for (int j = 0; j < i; j++) {
        if (classes[i] == classes[j] && counts[i] + counts[j] > 0) {
          double distance = unit * norm(rows[i], -1, rows[j]);
          sums[i] += counts[j] * distance;
          sums[j] += counts[i] * distance;
        }
      }
    }
    return sums;
  }

  /** ‖a + factor · b‖. */
  private static double norm(double[] a, int factor, double[] b) {
    double squares = 0;
    for (int k = 0; k < a.length; k++) {
      double entry = a[k] + factor * b[k];
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }
}
