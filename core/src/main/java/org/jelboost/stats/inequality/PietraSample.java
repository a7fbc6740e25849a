package org.jelboost.stats.inequality;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.internal.Bootstrap;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Distances;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.Vectors;

/** The values behind a Pietra ratio, and what each of its intervals needs of them. */
final class PietraSample {
  private final CompleteRows rows;
  private final double[] x;
  private final int n;
  private final double mean;
  private final double deviations;

  /** The mean without each value, and the sum of the others' distances from it. */
  private final double[] meanWithout;

  private final double[] deviationsWithout;

  PietraSample(double[] values) {
    rows = CompleteRows.of(values);
    x = rows.column(0);
    n = x.length;
    // Counting from the first value keeps the mean of a constant sample exact.
    mean =
        n == 0
            ? Double.NaN
            : Checks.positive(
                "the mean of the values", x[0] + Vectors.sum(n, i -> x[i] - x[0]) / n);
    deviations = Vectors.sum(n, i -> Math.abs(x[i] - mean));
    meanWithout = Vectors.of(n, i -> mean + (mean - x[i]) / Math.max(1, n - 1));
    double[] sums = Distances.sumsFrom(new double[][] {meanWithout}, rows.columns());
    deviationsWithout = Vectors.of(n, i -> sums[i] - Math.abs(x[i] - meanWithout[i]));
  }

  int size() {
    return n;
  }

  double ratio() {
    return deviations / n / (2 * mean);
  }

  Jackknifed jackknifed() {
    return Jackknifed.of(
        rows,
        ratio(),
        Vectors.of(n, i -> deviations - deviationsWithout[i]),
        Vectors.of(n, i -> 2 * x[i]));
  }

  /** The pseudo-values of the ratio itself; NaN where the others' mean is 0 but for rounding. */
  double[] pseudoValues() {
    double least = n * Math.ulp(mean);
    return Vectors.of(
        n,
        i ->
            meanWithout[i] > least
                ? n * ratio() - deviationsWithout[i] / (2 * meanWithout[i])
                : Double.NaN);
  }

  double standardError() {
    double slope = 2.0 * Arrays.stream(x).filter(value -> value <= mean).count() / n - 1;
    double ratio = ratio();
    IntToDoubleFunction influence =
        i -> {
          double excess = (x[i] - mean) / mean;
          return (Math.abs(excess) + slope * excess) / 2 - ratio * (1 + excess);
        };
    return Math.sqrt(Vectors.sum(n, i -> Math.pow(influence.applyAsDouble(i), 2))) / n;
  }

  /** The ratio of a bootstrap resample; NaN if its mean is not positive. */
  double resampledRatio(UniformRandomProvider random) {
    double[] counts = Bootstrap.counts(n, null, random);
    double centre = mean + Vectors.sum(n, i -> counts[i] * (x[i] - mean)) / n;
    return centre > n * Math.ulp(mean)
        ? Vectors.sum(n, i -> counts[i] * Math.abs(x[i] - centre)) / n / (2 * centre)
        : Double.NaN;
  }

  /** Clips the limits to the ratio's range, which negative values open upwards. */
  Estimate finish(EstimateBuilder result) {
    if (Arrays.stream(x).allMatch(value -> value >= 0)) {
      return result.range(0, 1).build();
    }
    return result
        .range(0, Double.POSITIVE_INFINITY)
        .warning("some values are negative, so the ratio is no share of a total and can pass 1")
        .build();
  }
}
