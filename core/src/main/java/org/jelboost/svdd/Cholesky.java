package org.jelboost.svdd;

import java.util.Optional;
import org.jelboost.internal.Checks;

/** The factor L of A = LL′, stored as the rows of a triangle: half the memory of a square. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cholesky(double[][] lower) {
  /** Factors the lower triangle of A in place; empty if A is not positive definite. */
  static Optional<Cholesky> factor(double[][] triangle) {
    for (int i = 0; i < triangle.length; i++) {
      Checks.notInterrupted();
      double[] row = triangle[i];
      substituteForward(triangle, row, i);
      double pivot = row[i] - dot(row, row, i);
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
    }
    return Optional.of(new Cholesky(triangle));
  }

  /** The x for which Ax = {@code right}. */
  double[] solve(double[] right) {
    double[] x = right.clone();
    substituteForward(lower, x, x.length);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double solved = x[i] / row[i];
      x[i] = solved;
      for (int j = 0; j < i; j++) {
        x[j] -= solved * row[j];
      }
    }
    return x;
  }

  private static void substituteForward(double[][] lower, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      x[i] = (x[i] - dot(lower[i], x, i)) / lower[i][i];
    }
  }

  /** Four running sums, because each addition to a single one would wait for the last. */
  static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }
}
