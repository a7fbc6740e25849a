package org.jelboost.roc;

import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Remedies;
import org.jspecify.annotations.Nullable;

/**
 * The settings that all measures share, and the defaults that follow from them.
 *
 * @param method null for the default of each kind of question
 */
record Inference(double level, @Nullable IntervalMethod method) {
  static final Inference DEFAULTS = new Inference(Estimate.DEFAULT_LEVEL, null);

  /** Below this many cases in a class, a guarded interval is short and a tempered one wide. */
  private static final int SMALL_CLASS = 100;

  private static final String TOO_SHORT =
      "with fewer than "
          + SMALL_CLASS
          + " cases in a class the guarded interval of a real difference can be too short;"
          + " its p-value holds, but read the bounded interval too";

  private static final String CAUTIOUS =
      "with fewer than "
          + SMALL_CLASS
          + " cases in a class this test is cautious; for more power, at some cost in coverage, "
          + Remedies.DELONG;

  Inference {
    Checks.insideUnit("level", level);
  }

  Estimate estimate(Analysis analysis) {
    Estimate estimate = analysis.estimate(methodOr(IntervalMethod.BOUNDED), level);
    EstimateBuilder result = estimate.toBuilder();
    if (estimate.upper() < 0.5) {
      analysis.ifBelowHalf().forEach(result::warning);
    }
    return result.build();
  }

  Difference paired(Analysis difference) {
    IntervalMethod chosen = methodOr(IntervalMethod.TEMPERED);
    Estimate estimate = difference.estimate(chosen, level);
    Jel jel = difference.jel();
    IntervalMethod used = jel == null ? null : jel.usable(chosen);
    if (difference.smallestClass() >= SMALL_CLASS
        || (used != IntervalMethod.GUARDED && used != IntervalMethod.TEMPERED)) {
      return tested(estimate);
    }
    // Caution is no news where the test has found a difference.
    if (used == IntervalMethod.GUARDED || (estimate.contains(0) && estimate.standardError() > 0)) {
      estimate =
          estimate.toBuilder()
              .warning(used == IntervalMethod.GUARDED ? TOO_SHORT : CAUTIOUS)
              .build();
    }
    return tested(estimate).withBounded(difference.estimate(IntervalMethod.BOUNDED, level));
  }

  Difference unpaired(Analysis first, Analysis second) {
    return tested(UnpairedDifference.of(first, second, methodOr(IntervalMethod.BOUNDED), level));
  }

  private static Difference tested(Estimate estimate) {
    return Difference.of(estimate, estimate.pValue(0));
  }

  private IntervalMethod methodOr(IntervalMethod fallback) {
    return method == null ? fallback : method;
  }
}
