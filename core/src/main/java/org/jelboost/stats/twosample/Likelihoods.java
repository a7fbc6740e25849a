package org.jelboost.stats.twosample;

import java.util.Arrays;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;

/** What the methods of this package ask of the engine alike. */
final class Likelihoods {
  static final String TIED = "many values are tied, and the method assumes continuous data";

  private Likelihoods() {}

  /** Turns the result for a logarithm into that for the number itself. */
  static Estimate exponentiated(Estimate log) {
    return log.toBuilder()
        .value(Math.exp(log.value()))
        .interval(Math.exp(log.lower()), Math.exp(log.upper()))
        .range(0, Double.POSITIVE_INFINITY)
        .statistic(ratio -> ratio > 0 ? log.statistic(Math.log(ratio)) : Double.POSITIVE_INFINITY)
        .status(log.status(), log.reason())
        .build();
  }

  /** A copy of at least one quantile, each in (0, 1). */
  static double[] quantiles(double[] quantiles) {
    Checks.atLeast("the number of quantiles", quantiles.length, 1);
    return Arrays.stream(quantiles).map(each -> Checks.insideUnit("a quantile", each)).toArray();
  }
}
