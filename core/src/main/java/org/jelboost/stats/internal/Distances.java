package org.jelboost.stats.internal;

import java.util.Arrays;

/** Sums of the distances between rows. No matrix of them is ever stored. */
public interface Distances {
  /** For each row, the sum of its distances to the cases of its own class. */
  double[] sumsWithin(int[] classes, int classCount);

  /** For each row, the sum of its distances to all cases. */
  double[] sums();

  /** Euclidean distances: O(n log n) for one column, O(n²d) for d of them. */
  static Distances euclidean(double[][] columns, double[] counts) {
    return columns.length == 1 ? onLine(Ranks.of(columns[0], counts)) : new Points(columns, counts);
  }

  /** The distance |x − x′|. */
  static Distances onLine(Ranks ranks) {
    return new LineDistances(ranks);
  }

  /** The distance between categories: 0 if they are the same, else 1. */
  static Distances nominal(Ranks ranks) {
    return new NominalDistances(ranks);
  }

  /** For each query, the sum of its Euclidean distances to the rows, which each count once. */
  static double[] sumsFrom(double[][] queries, double[][] columns) {
    int rows = columns[0].length;
    double[][] pooled = new double[columns.length][];
    Arrays.setAll(pooled, column -> Vectors.join(columns[column], queries[column]));
    double[] counts = Vectors.of(pooled[0].length, row -> row < rows ? 1 : 0);
    return Arrays.copyOfRange(euclidean(pooled, counts).sums(), rows, counts.length);
  }
}
