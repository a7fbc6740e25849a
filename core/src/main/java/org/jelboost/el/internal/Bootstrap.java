package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** Resamples as frequencies, so that no row is copied. */
public final class Bootstrap {
  private static final double MOST_DRAWS = 1e8;

  private Bootstrap() {}

  /** How often each row is drawn, in as many draws as the weights add up to. */
  public static double[] counts(
      int rows, double @Nullable [] weights, UniformRandomProvider random) {
    double total = weights == null ? rows : Arrays.stream(weights).sum();
    Checks.require(
        total <= MOST_DRAWS, "the number of observations to resample", total, "at most 100000000");
    IntSupplier draw =
        weights == null
            ? () -> random.nextInt(rows)
            : GuideTableDiscreteSampler.of(random, weights)::sample;
    double[] counts = new double[rows];
    for (long left = Math.max(1, Math.round(total)); left > 0; left--) {
      counts[draw.getAsInt()]++;
    }
    return counts;
  }
}
