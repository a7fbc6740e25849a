package org.jelboost.stats.copula;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jelboost.stats.internal.Vectors;

/**
 * The score's pseudo-values for any ν in the search, interpolated in log ν from Chebyshev points. A
 * profile asks for hundreds of them, and each exact one takes O(n²) time. They are multiplied by
 * ν², which evens out their size and changes no likelihood ratio.
 */
final class ScoreTable {
  static final double LEAST = 0.5;
  static final double MOST = 200;

  private static final int GAPS = 40;

  private final double[] points =
      Vectors.of(
          GAPS + 1,
          k -> Math.log(LEAST) + Math.log(MOST / LEAST) * (1 - Math.cos(Math.PI * k / GAPS)) / 2);
  private final double[][] values = new double[GAPS + 1][];

  ScoreTable(CopulaScores scores) {
    for (int k = 0; k <= GAPS; k++) {
      double nu = Math.exp(points[k]);
      values[k] = Arrays.stream(scores.scorePseudoValues(nu)).map(z -> z * nu * nu).toArray();
    }
  }

  /** The values of log ν at which the table is exact, in ascending order. */
  DoubleStream points() {
    return Arrays.stream(points);
  }

  /** By the barycentric formula. */
  double[] at(double logNu) {
    int exact = Arrays.binarySearch(points, logNu);
    if (exact >= 0) {
      return values[exact];
    }
    double[] weights =
        Vectors.of(
            GAPS + 1, k -> (k % 2 == 0 ? 1 : -1) * (k % GAPS == 0 ? 0.5 : 1) / (logNu - points[k]));
    double total = Arrays.stream(weights).sum();
    double[] interpolated = new double[values[0].length];
    for (int k = 0; k <= GAPS; k++) {
      for (int row = 0; row < interpolated.length; row++) {
        interpolated[row] += weights[k] / total * values[k][row];
      }
    }
    return interpolated;
  }
}
