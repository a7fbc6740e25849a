package org.jelboost.roc;

import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The settings that all measures share, and the defaults that follow from them.
 *
 * @param method null for the default of each kind of question
 */
record Inference(double level, @Nullable IntervalMethod method) {
  static final Inference DEFAULTS = new Inference(Estimate.DEFAULT_LEVEL, null);

  /** Below this many cases in a class, a guarded interval can be too short. */
  private static final int SMALL_CLASS = 100;

  private static final String TOO_SHORT =
      "with fewer than "
          + SMALL_CLASS
          + " cases in a class the guarded interval of a real difference can be too short;"
          + " its p-value holds, but read the bounded interval too";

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
    IntervalMethod chosen = methodOr(IntervalMethod.GUARDED);
    Jel jel = difference.jel();
    boolean needsBounded =
        jel != null
            && jel.usable(chosen) == IntervalMethod.GUARDED
            && difference.smallestClass() < SMALL_CLASS;
    Estimate estimate = difference.estimate(chosen, level);
    return needsBounded
        ? tested(estimate.toBuilder().warning(TOO_SHORT).build())
            .withBounded(difference.estimate(IntervalMethod.BOUNDED, level))
        : tested(estimate);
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
