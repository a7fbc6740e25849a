package org.jelboost.stats.internal;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;

/** Sums of the distances between rows. No matrix of them is ever stored. */
public interface Distances {
  /** For each row, the sum of its distances to the cases of its own class. */
  double[] sumsWithin(int[] classes, int classCount);

  /** For each row, the sum of its distances to all cases. */
  double[] sums();

  /** Euclidean distances: O(n log n) for one column, O(n²d) for d of them. */
  static Distances euclidean(double[][] columns, double[] counts) {
    return columns.length == 1
        ? new LineDistances(Ranks.of(columns[0], counts))
        : new Points(columns, counts);
  }

  /** For each query, the sum of its Euclidean distances to the rows, which each count once. */
  static double[] sumsFrom(double[][] queries, double[][] columns) {
    int rows = columns[0].length;
    double[][] pooled = Matrices.of(columns.length, j -> Vectors.join(columns[j], queries[j]));
    double[] counts = Vectors.of(pooled[0].length, row -> row < rows ? 1 : 0);
    return Arrays.copyOfRange(euclidean(pooled, counts).sums(), rows, counts.length);
  }
}
