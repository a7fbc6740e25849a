package org.jelboost.stats.divergence;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;

/** A sample smoothed by a Gaussian kernel. With bandwidth 0 it is the sample itself. */
final class SmoothedSample {
  /** A kernel is negligible this many bandwidths from its centre. */
  private static final int REACH = 8;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final SortedSample sample;
  private final double[] sorted;
  private final double bandwidth;

  /** Takes Silverman's bandwidth, for two values or more. */
  SmoothedSample(double[] values) {
    sample = SortedSample.of(values);
    sorted = sample.values();
    bandwidth = sample.silverman();
  }

  double bandwidth() {
    return bandwidth;
  }

  /** Where the sample ends. */
  double end() {
    return sorted[sorted.length - 1] + REACH * bandwidth;
  }

  /**
   * Points at most two bandwidths apart over every stretch in which the density is not negligible.
   */
  DoubleStream knots() {
    DoubleStream.Builder knots = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;
    for (double value : sorted) {
      for (int step = -REACH; step <= REACH; step += 2) {
        double knot = value + step * bandwidth;
        if (knot > last + bandwidth) {
          knots.add(knot);
          last = knot;
        }
      }
    }
    return knots.add(end()).build();
  }

  double survival(double t) {
    int from = sample.countUpTo(t - REACH * bandwidth);
    int to = sample.countUpTo(t + REACH * bandwidth);
    double sum = sorted.length - to;
    for (int j = from; j < to; j++) {
      sum += NORMAL.cumulativeProbability((sorted[j] - t) / bandwidth);
    }
    return sum / sorted.length;
  }

  /** Summed relative to the nearest value, so that it stays finite far from the sample. */
  double logDensity(double t) {
    int above = sample.countUpTo(t);
    double nearest =
        Math.min(
            Math.abs(sorted[Math.max(above - 1, 0)] - t),
            Math.abs(sorted[Math.min(above, sorted.length - 1)] - t));
    double least = nearest / bandwidth;
    double reach = nearest + REACH * bandwidth;
    double sum = 0;
    for (int j = Math.max(sample.countUpTo(t - reach) - 1, 0),
            to = Math.min(sample.countUpTo(t + reach) + 1, sorted.length);
        j < to;
        j++) {
      double z = Math.abs(sorted[j] - t) / bandwidth;
      sum += Math.exp((least - z) * (least + z) / 2);
    }
    return NORMAL.logDensity(least) + Math.log(sum / sorted.length) - Math.log(bandwidth);
  }

  /**
   * Σⱼ (x₍ⱼ₎ + x₍ⱼ₊₁₎) (G(x₍ⱼ₎) − j/n) / n over j &lt; n, with G the other's distribution function.
   */
  double empiricalPart(SmoothedSample other) {
    int n = sorted.length;
    IntToDoubleFunction gap =
        j -> (double) other.sample.countUpTo(sorted[j]) / other.sorted.length - (j + 1.0) / n;
    return Vectors.sum(n - 1, j -> (sorted[j] + sorted[j + 1]) * gap.applyAsDouble(j)) / n;
  }
}
