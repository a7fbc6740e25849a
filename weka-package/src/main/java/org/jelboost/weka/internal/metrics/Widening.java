package org.jelboost.weka.internal.metrics;

import java.util.function.DoubleFunction;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.internal.ChiSquared;
import org.jelboost.el.internal.Instability;
import org.jelboost.el.internal.Profile;

/**
 * Where core's fixed factor on a cross-validation's variance covered too seldom in Weka, and the
 * factor that is used instead. These are ours, and rest on the study {@code weka-coverage}.
 */
enum Widening {
  /** The folds' models agree least here, so this is the most that a measured factor can be. */
  AUC_NEAR_CHANCE(2.5),

  /** One instance can tip an unstable learner, which then does so in many folds at once. */
  LEAVE_ONE_OUT(4);

  private final double factor;

  Widening(double factor) {
    this.factor = factor;
  }

  /** The estimate with its limits at the higher level that stretches an interval by as much. */
  Estimate of(Estimate estimate, DoubleFunction<Estimate> atLevel) {
    if (estimate.status() != Status.OK) {
      return estimate;
    }
    double z = Profile.normalQuantile(estimate.level());
    double tail = ChiSquared.tail(z * z * factor / Instability.UNMEASURED, 1);
    Estimate wider = atLevel.apply(1 - Math.max(tail, 1e-12));
    return estimate.toBuilder().interval(wider.lower(), wider.upper()).build();
  }
}
