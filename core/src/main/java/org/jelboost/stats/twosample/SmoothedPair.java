package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Minimum;
import org.jelboost.el.internal.Replicates;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.stats.internal.SortedSample;

/** Two samples whose distribution functions F and G are smoothed by a normal kernel. */
record SmoothedPair(SmoothedPair.Smoothed x, SmoothedPair.Smoothed y) {
  /** Beyond this many bandwidths the kernel's integral is 0 or 1 to rounding error. */
  private static final double REACH = 8.5;

  private static final double ROOT_OF_HALF = Math.sqrt(0.5);

  record Smoothed(SortedSample sample, double bandwidth) {
    /** H((θ − value)/b) − level for each value. */
    double[] terms(double theta, double level) {
      double[] terms = sample.values().clone();
      for (int i = 0; i < terms.length; i++) {
        double z = (terms[i] - theta) / bandwidth;
        terms[i] = (z > REACH ? 0 : z < -REACH ? 1 : Erfc.value(z * ROOT_OF_HALF) / 2) - level;
      }
      return terms;
    }

    double shareUpTo(double theta) {
      return Arrays.stream(terms(theta, 0)).sum() / sample.size();
    }

    double quantile(double level) {
      double start = sample.quantile(level);
      double sign = shareUpTo(start) < level ? 1 : -1;
      double end = (sign > 0 ? sample.max() : sample.min()) + sign * REACH * bandwidth;
      return Crossing.find(theta -> sign * (shareUpTo(theta) - level), start, bandwidth, end);
    }

    double statistic(double theta, double level) {
      return ScalarSolver.ofZeroMean(terms(theta, level));
    }
  }

  SmoothedPair(Pair pair, Bandwidth rule) {
    this(
        new Smoothed(pair.x(), rule.of(pair.x(), pair)),
        new Smoothed(pair.y(), rule.of(pair.y(), pair)));
  }

  /** F(G⁻¹(t)). */
  double curveAt(double t) {
    return x.shareUpTo(y.quantile(t));
  }

  /** The least ℓ₁ + ℓ₂ over θ for F(θ) = {@code height} and G(θ) = t. */
  double statistic(double t, double height) {
    if (!(height > 0 && height < 1 && t > 0 && t < 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double from = x.quantile(height);
    double to = y.quantile(t);
    if (x.sample.range() == 0) {
      return y.statistic(from, t);
    }
    if (y.sample.range() == 0) {
      return x.statistic(to, height);
    }
    return Minimum.ofSum(
        share -> x.statistic(from + share * (to - from), height),
        share -> y.statistic(from + share * (to - from), t),
        0.5);
  }

  /** The greatest statistic for the curve having these heights at these quantiles. */
  double greatestStatistic(double[] quantiles, double[] heights) {
    return IntStream.range(0, quantiles.length)
        .mapToDouble(k -> statistic(quantiles[k], heights[k]))
        .max()
        .orElse(0);
  }

  /** The greatest statistic over resamples, each tested at this pair's curve and bandwidths. */
  Replicates replicates(double[] quantiles, EmpiricalLikelihood settings) {
    double[] heights = Arrays.stream(quantiles).map(this::curveAt).toArray();
    return new Replicates(
        settings.resamples(),
        settings.seed(),
        random -> {
          Pair drawn = new Pair(x.sample, y.sample).resampled(random);
          return new SmoothedPair(
                  new Smoothed(drawn.x(), x.bandwidth), new Smoothed(drawn.y(), y.bandwidth))
              .greatestStatistic(quantiles, heights);
        });
  }
}
