package org.jelboost.stats.densityratio;

import java.util.Arrays;

/**
 * A sum of multiples of vv′. Four are added in one pass, which reads the sums a quarter as often.
 */
final class Squares {
  private static final int BATCH = 4;

  private final double[][] lower;
  private final double[][] waiting = new double[BATCH][];
  private final double[] multiples = new double[BATCH];
  private int count;

  Squares(int length) {
    lower = new double[length][length];
    Arrays.fill(waiting, new double[length]);
  }

  /** Keeps {@code v}, which must not change. */
  void add(double multiple, double[] v) {
    waiting[count] = v;
    multiples[count++] = multiple;
    if (count == BATCH) {
      flush();
    }
  }

  /** The whole symmetric matrix, after which nothing more may be added. */
  double[][] finish() {
    flush();
    for (int j = 0; j < lower.length; j++) {
      for (int l = 0; l < j; l++) {
        lower[l][j] = lower[j][l];
      }
    }
    return lower;
  }

  private void flush() {
    for (int j = 0; j < lower.length; j++) {
      addToRow(j, waiting[0], waiting[1], waiting[2], waiting[3]);
    }
    Arrays.fill(multiples, 0);
    count = 0;
  }

  private void addToRow(int j, double[] a, double[] b, double[] c, double[] d) {
    double[] row = lower[j];
    double ofA = multiples[0] * a[j];
    double ofB = multiples[1] * b[j];
    double ofC = multiples[2] * c[j];
    double ofD = multiples[3] * d[j];
    for (int l = 0; l <= j; l++) {
      row[l] += (ofA * a[l] + ofB * b[l]) + (ofC * c[l] + ofD * d[l]);
    }
  }
}
