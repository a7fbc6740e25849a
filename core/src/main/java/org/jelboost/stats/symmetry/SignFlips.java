package org.jelboost.stats.symmetry;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Points;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Vectors;

/** The randomisation test of Σᵢ≠ⱼ sᵢsⱼ (‖xᵢ + xⱼ‖ − ‖xᵢ − xⱼ‖), observed at signs s = 1. */
final class SignFlips {
  /** Equal statistics must count as equal, whatever the order in which they were summed. */
  private static final double ROUNDING = 1e-11;

  private SignFlips() {}

  static double pValue(double[][] columns, int flips, UniformRandomProvider random) {
    return pValue(
        columns.length == 1 ? onLine(columns[0], flips, random) : inSpace(columns, flips, random));
  }

  /** The share of the statistics that reach the first, which is the one observed. */
  static double pValue(double[] statistics) {
    double slack = ROUNDING * Arrays.stream(statistics).map(Math::abs).max().orElseThrow();
    return Arrays.stream(statistics).filter(value -> value >= statistics[0] - slack).count()
        / (double) statistics.length;
  }

  /** As {@link #onLine}, with a weight on each sign, and one flip for all the rows of a unit. */
  static double[] ofUnits(
      double[] x, double[] weights, Buckets units, int flips, UniformRandomProvider random) {
    Ranks sizes = Ranks.of(Vectors.of(x.length, row -> Math.abs(x[row])));
    int[] unitOfRow = new int[x.length];
    for (int unit = 0; unit < units.count(); unit++) {
      for (int row : units.get(unit)) {
        unitOfRow[row] = unit;
      }
    }
    double total = Vectors.sum(weights);
    double[] signs = Vectors.filled(units.count(), 1);
    double[] statistics = new double[flips + 1];
    for (int flip = 0; flip <= flips; flip++) {
      Checks.notInterrupted();
      double beyond = 0;
      for (int at = x.length - 1; at >= 0; at--) {
        int row = sizes.rowAt(at);
        beyond += signs[unitOfRow[row]] * Math.copySign(weights[row] / total, x[row]);
        statistics[flip] +=
            (Math.abs(x[row]) - (at == 0 ? 0 : Math.abs(x[sizes.rowAt(at - 1)]))) * beyond * beyond;
      }
      Arrays.setAll(signs, unit -> random.nextBoolean() ? 1 : -1);
    }
    return statistics;
  }

  /**
   * On a line the kernel is 2 sgn(xᵢ) sgn(xⱼ) min(|xᵢ|, |xⱼ|). Up to constants the statistic is
   * then ∫ (sum of the signs of the values beyond ±t)² dt, which takes one pass for each flip.
   */
  private static double[] onLine(double[] x, int flips, UniformRandomProvider random) {
    Ranks sizes = Ranks.of(Vectors.of(x.length, row -> Math.abs(x[row])));
    double largest = Math.max(sizes.level(sizes.groupCount() - 1), Double.MIN_NORMAL);
    double[] gaps = new double[x.length];
    long[] positive = new long[Math.floorDiv(x.length - 1, Long.SIZE) + 1];
    for (int step = 0; step < x.length; step++) {
      int at = x.length - 1 - step;
      double value = x[sizes.rowAt(at)];
      gaps[step] = (Math.abs(value) - (at == 0 ? 0 : Math.abs(x[sizes.rowAt(at - 1)]))) / largest;
      positive[step / Long.SIZE] |= value > 0 ? 1L << step : 0;
    }
    double[] statistics = new double[flips + 1];
    for (int flip = 0; flip <= flips; flip++) {
      Checks.notInterrupted();
      statistics[flip] = integral(gaps, positive);
      Arrays.setAll(positive, word -> random.nextLong());
    }
    return statistics;
  }

  private static double integral(double[] gaps, long[] positive) {
    double integral = 0;
    long signs = 0;
    for (int step = 0; step < gaps.length; step++) {
      signs += 2 * ((positive[step >>> 6] >>> step) & 1) - 1;
      integral += gaps[step] * (double) (signs * signs);
    }
    return integral;
  }

  /** Each pair's kernel is computed once and serves every flip. */
  private static double[] inSpace(double[][] columns, int flips, UniformRandomProvider random) {
    int n = columns[0].length;
    Points points = new Points(columns, Vectors.filled(n, 1));
    double[][] signs = new double[n][];
    double[] statistics = new double[flips + 1];
    for (int i = 0; i < n; i++) {
      Checks.notInterrupted();
      signs[i] = Vectors.of(flips + 1, flip -> flip == 0 || random.nextBoolean() ? 1 : -1);
      for (int j = 0; j < i; j++) {
        add(points.mirrorGap(i, j), signs[i], signs[j], statistics);
      }
    }
    return statistics;
  }

  private static void add(double kernel, double[] first, double[] second, double[] statistics) {
    for (int flip = 0; flip < statistics.length; flip++) {
      statistics[flip] += kernel * first[flip] * second[flip];
    }
  }
}
