package org.jelboost.stats.drift;

import java.util.Arrays;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * How unlike the two tables are in one column, under each of the {@link Shuffles}: Pearson's χ² for
 * categories, and for numbers the Anderson–Darling statistic, which averages the χ² of each cut.
 * Neither depends on units or heeds outliers, so that columns compete on equal terms.
 */
final class ShuffleStatistic {
  /** A statistic that varies less than this under shuffling is constant, but for rounding. */
  private static final double ROUNDING = 1e-9;

  private final Shuffles shuffles;
  private final boolean nominal;
  private final BinTallies tallies;

  /** The number of cases that have a value. */
  private final int cases;

  private final int[] ends;

  private ShuffleStatistic(double[] pooled, boolean nominal, Shuffles shuffles) {
    this.shuffles = shuffles;
    this.nominal = nominal;
    Bins bins = Bins.of(pooled, nominal);
    ends = bins.ends();
    cases = ends.length == 0 ? 0 : ends[ends.length - 1];
    tallies = new BinTallies(bins.ofCase(), ends.length + 1);
  }

  /**
   * The statistic of the cases that have a value, under each assignment, standardised over them.
   * The true assignment is treated like any other, so p-values from these scores are exact.
   */
  static double[] scores(double[] pooled, boolean nominal, Shuffles shuffles) {
    ShuffleStatistic statistic = new ShuffleStatistic(pooled, nominal, shuffles);
    double[] values = new double[shuffles.count()];
    for (int word = 0; statistic.ends.length > 1 && word < shuffles.wordCount(); word++) {
      Checks.notInterrupted();
      int from = word * Long.SIZE;
      System.arraycopy(
          statistic.ofWord(word), 0, values, from, Math.min(Long.SIZE, values.length - from));
    }
    return standardised(values);
  }

  private double[] ofWord(int word) {
    tallies.count(shuffles.word(word));
    // Σ weight · (tally − share · size)² is expanded, as the share is known only at the end.
    double[] squares = new double[Long.SIZE];
    double[] products = new double[Long.SIZE];
    double sizes = 0;
    int[] running = new int[Long.SIZE];
    int[] previous = new int[Long.SIZE];
    for (int bin = 0; bin < ends.length; bin++) {
      int start = bin == 0 ? 0 : ends[bin - 1];
      if (nominal) {
        System.arraycopy(running, 0, previous, 0, Long.SIZE);
      }
      tallies.addTo(running, bin);
      double size = nominal ? ends[bin] - start : ends[bin];
      double weight = nominal ? 1 / size : cutWeight(bin, start);
      sizes += weight * size * size;
      for (int lane = 0; lane < Long.SIZE; lane++) {
        double tally = running[lane] - previous[lane];
        squares[lane] += weight * tally * tally;
        products[lane] += weight * tally * size;
      }
    }
    for (int lane = 0; lane < Long.SIZE; lane++) {
      double share = (double) running[lane] / cases;
      double sum = squares[lane] - share * (2 * products[lane] - share * sizes);
      squares[lane] = share == 0 || share == 1 ? 0 : finish(sum / (share * (1 - share)));
    }
    return squares;
  }

  /** The cut above a bin counts by the cases on its two sides, so reversing the order is idle. */
  private double cutWeight(int bin, int start) {
    if (bin == ends.length - 1) {
      return 0;
    }
    return (ends[bin + 1] - start) / 2.0 / ends[bin] / (cases - ends[bin]);
  }

  private double finish(double statistic) {
    double degrees = ends.length - 1.0;
    return nominal ? onOneDegree(statistic / degrees, degrees) : statistic;
  }

  /**
   * χ² with many degrees of freedom has a short tail, and would lose every contest with other
   * columns. Wilson and Hilferty's cube root carries it to one degree.
   */
  static double onOneDegree(double overItsMean, double degrees) {
    double normal =
        (Math.cbrt(overItsMean) - 1) * Math.sqrt(degrees) + 2 / (9 * Math.sqrt(degrees));
    return Math.pow(Math.max(0, 7.0 / 9 + normal), 3);
  }

  static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double deviation = Vectors.deviation(values);
    return Vectors.of(
        values.length,
        i -> deviation <= ROUNDING * (1 + mean) ? 0 : (values[i] - mean) / deviation);
  }
}
