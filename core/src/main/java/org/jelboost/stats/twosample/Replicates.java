package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/** The bootstrap distribution of a statistic. */
final class Replicates {
  private final double[] sorted;

  /** A replicate that could not be computed counts as extreme, which errs on the safe side. */
  Replicates(EmpiricalLikelihood settings, ToDoubleFunction<UniformRandomProvider> replicate) {
    sorted = new double[settings.resamples()];
    for (int b = 0; b < sorted.length; b++) {
      Checks.notInterrupted();
      double statistic = replicate.applyAsDouble(Seeds.stream(Seeds.derive(settings.seed(), b)));
      sorted[b] = Double.isNaN(statistic) ? Double.POSITIVE_INFINITY : statistic;
    }
    Arrays.sort(sorted);
  }

  double pValue(double statistic) {
    return (1.0 + Arrays.stream(sorted).filter(each -> each >= statistic).count())
        / (sorted.length + 1);
  }

  /** The greatest statistic that is accepted; +∞ if the resamples cannot reject at this level. */
  double critical(double level) {
    int rank = (int) Math.ceil(level * (sorted.length + 1) - 1e-9);
    return rank > sorted.length ? Double.POSITIVE_INFINITY : sorted[Math.max(rank, 1) - 1];
  }
}
