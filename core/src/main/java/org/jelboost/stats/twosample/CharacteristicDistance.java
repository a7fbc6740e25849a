package org.jelboost.stats.twosample;

import org.jelboost.stats.internal.SortedSample;

/**
 * The integral of the squared gap between the characteristic functions of two standardised samples,
 * under the weight exp(−bt²), times nm/(n + m).
 *
 * @param symmetric whether only the functions' real parts are compared
 */
record CharacteristicDistance(double b, boolean symmetric) {
  /** NaN if a sample is constant. */
  double of(Pair pair) {
    if (pair.x().range() == 0 || pair.y().range() == 0) {
      return Double.NaN;
    }
    double[] u = standardised(pair.x());
    double[] v = standardised(pair.y());
    double gap = meanKernel(u, u) + meanKernel(v, v) - 2 * meanKernel(u, v);
    return Math.max(0, gap) * Math.sqrt(Math.PI / b) * u.length * v.length / pair.size();
  }

  private double meanKernel(double[] first, double[] second) {
    double sum = 0;
    for (double u : first) {
      for (double v : second) {
        sum += symmetric ? (kernel(u - v) + kernel(u + v)) / 2 : kernel(u - v);
      }
    }
    return sum / first.length / second.length;
  }

  private double kernel(double gap) {
    return Math.exp(-gap * gap / (4 * b));
  }

  private static double[] standardised(SortedSample sample) {
    double mean = sample.mean();
    double deviation = sample.deviation();
    return sample.mapped(value -> (value - mean) / deviation).values();
  }
}
