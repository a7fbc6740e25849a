package org.jelboost.stats.internal;

import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Profile;

/**
 * The interval of a share that grows with the square of a shift, as the Gini measures of a class
 * and of a drift do. Its truth is never negative, though its unbiased estimate can be.
 */
public final class SquaredShare {

  private SquaredShare() {}

  public static Estimate of(Jackknifed share, EmpiricalLikelihood engine) {
    Estimate estimate = share.likelihood(engine).range(-1, 1).build();
    if (estimate.status() != Status.OK) {
      return estimate;
    }
    if (!share.rows().sampling().isPlain() && estimate.standardError() > 0) {
      return spanningRootScale(estimate);
    }
    return estimate.upper() < 0
        ? estimate.toBuilder().interval(estimate.unclippedLower(), 0).build()
        : estimate;
  }

  /**
   * A low estimate comes with a small standard error, which among few units leaves the upper limit
   * short. The shift d has a steady variance b, which follows from T = d² − b and se² = 4bd².
   */
  private static Estimate spanningRootScale(Estimate estimate) {
    double value = estimate.value();
    double radius = Math.hypot(value, estimate.standardError());
    double shift = Math.sqrt((radius + value) / 2);
    double error = Math.sqrt((radius - value) / 2);
    double upper = Math.pow(shift + Profile.normalQuantile(estimate.level()) * error, 2);
    return estimate.toBuilder()
        .interval(estimate.unclippedLower(), Math.max(estimate.unclippedUpper(), upper))
        .statistic(
            theta -> {
              double beyond = Math.max(0, Math.sqrt(Math.max(0, theta)) - shift) / error;
              return Math.min(
                  estimate.statistic(theta),
                  theta > value ? beyond * beyond : Double.POSITIVE_INFINITY);
            })
        .build();
  }
}
