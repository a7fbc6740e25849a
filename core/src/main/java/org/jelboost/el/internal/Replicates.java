package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/** The bootstrap distribution of a statistic. */
public final class Replicates {
  private final double[] sorted;

  /** A replicate that could not be computed counts as extreme, which errs on the safe side. */
  public Replicates(int count, long seed, ToDoubleFunction<UniformRandomProvider> replicate) {
    sorted = new double[count];
    for (int b = 0; b < sorted.length; b++) {
      Checks.notInterrupted();
      double statistic = replicate.applyAsDouble(Seeds.stream(Seeds.derive(seed, b)));
      sorted[b] = Double.isNaN(statistic) ? Double.POSITIVE_INFINITY : statistic;
    }
    Arrays.sort(sorted);
  }

  public double pValue(double statistic) {
    return pValue(sorted, statistic);
  }

  /** The share of the draws that reach a statistic, which counts as one of them. */
  public static double pValue(double[] draws, double statistic) {
    return (1.0 + Arrays.stream(draws).filter(each -> each >= statistic).count())
        / (draws.length + 1);
  }

  /** The greatest statistic that is accepted; +∞ if the resamples cannot reject at this level. */
  public double critical(double level) {
    int rank = rank(level, sorted.length);
    return rank > sorted.length ? Double.POSITIVE_INFINITY : sorted[Math.max(rank, 1) - 1];
  }

  /** The place of the critical value among {@code count} replicates, from 1. */
  public static int rank(double level, int count) {
    return (int) Math.ceil(level * (count + 1) - 1e-9);
  }
}
