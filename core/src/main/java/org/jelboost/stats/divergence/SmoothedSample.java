package org.jelboost.stats.divergence;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.internal.RadixSort;
import org.jelboost.stats.internal.Vectors;

/** A sample smoothed by a Gaussian kernel. With bandwidth 0 it is the sample itself. */
final class SmoothedSample {
  /** A kernel is negligible this many bandwidths from its centre. */
  private static final int REACH = 8;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final double[] sorted;
  private final double bandwidth;

  /**
   * Takes Silverman's bandwidth, 0.9 min(sd, IQR / 1.34) n^(−1/5), or 0.9 sd n^(−1/5) if IQR = 0.
   */
  SmoothedSample(double[] values) {
    sorted = RadixSort.sorted(values.clone());
    double deviation = sorted.length < 2 ? 0 : Vectors.deviation(sorted);
    double quartiles = (quantile(0.75) - quantile(0.25)) / 1.34;
    double spread = quartiles > 0 ? Math.min(deviation, quartiles) : deviation;
    bandwidth = 0.9 * spread * Math.pow(sorted.length, -0.2);
  }

  private double quantile(double level) {
    double position = level * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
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
    int from = countUpTo(t - REACH * bandwidth);
    int to = countUpTo(t + REACH * bandwidth);
    double sum = sorted.length - to;
    for (int j = from; j < to; j++) {
      sum += NORMAL.cumulativeProbability((sorted[j] - t) / bandwidth);
    }
    return sum / sorted.length;
  }

  /** Summed relative to the nearest value, so that it stays finite far from the sample. */
  double logDensity(double t) {
    int above = countUpTo(t);
    double nearest =
        Math.min(
            Math.abs(sorted[Math.max(above - 1, 0)] - t),
            Math.abs(sorted[Math.min(above, sorted.length - 1)] - t));
    double least = nearest / bandwidth;
    double reach = nearest + REACH * bandwidth;
    double sum = 0;
    for (int j = Math.max(countUpTo(t - reach) - 1, 0),
            to = Math.min(countUpTo(t + reach) + 1, sorted.length);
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
        j -> (double) other.countUpTo(sorted[j]) / other.sorted.length - (j + 1.0) / n;
    return Vectors.sum(n - 1, j -> (sorted[j] + sorted[j + 1]) * gap.applyAsDouble(j)) / n;
  }

  private int countUpTo(double t) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= t) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
