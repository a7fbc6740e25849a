package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.stats.internal.Epanechnikov;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;

/**
 * The mean over a sample of K((p − F(u(x)))/h), for the sample's own distribution function F and a
 * rising threshold u: the smoothed share of the values whose threshold is below the quantile p.
 */
record RankShare(SortedSample sample, double p, double bandwidth) {
  double value(DoubleUnaryOperator threshold) {
    return value(counts(threshold));
  }

  /** A value that is left out leaves both the mean and F, which takes two running sums. */
  double[] pseudoValues(DoubleUnaryOperator threshold) {
    int m = sample.size();
    int[] counts = counts(threshold);
    double whole = value(counts);
    double sum = Vectors.sum(m, j -> credit(counts[j] - 1, m - 1));
    double[] pseudoValues = new double[m];
    for (int i = 0, j = 0; i < m; i++) {
      for (; j < m && counts[j] <= i; j++) {
        sum += credit(counts[j], m - 1) - credit(counts[j] - 1, m - 1);
      }
      double own = credit(counts[i] > i ? counts[i] - 1 : counts[i], m - 1);
      pseudoValues[i] = m * whole - (sum - own);
    }
    return pseudoValues;
  }

  private double value(int[] counts) {
    return Vectors.sum(counts.length, j -> credit(counts[j], counts.length)) / counts.length;
  }

  private int[] counts(DoubleUnaryOperator threshold) {
    return Arrays.stream(sample.values())
        .mapToInt(x -> sample.countUpTo(threshold.applyAsDouble(x)))
        .toArray();
  }

  private double credit(int count, double size) {
    return Epanechnikov.integral((p - count / size) / bandwidth);
  }
}
