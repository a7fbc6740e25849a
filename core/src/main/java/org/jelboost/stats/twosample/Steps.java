package org.jelboost.stats.twosample;

import java.util.function.DoubleUnaryOperator;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Profile;

/**
 * Inverts a statistic that is a step function of the parameter, by bisection alone.
 *
 * @param excess rises with the parameter, and is 0 at the estimate
 * @param low below this nothing changes any more, or the parameter cannot go
 * @param high above this nothing changes any more
 * @param stride a rough standard error
 */
record Steps(
    DoubleUnaryOperator excess,
    DoubleUnaryOperator statistic,
    double low,
    double high,
    double stride) {
  private static final double ROUNDING = 1e-12;

  EstimateBuilder fill(EstimateBuilder result, double level) {
    double first = edge(-ROUNDING);
    double last = edge(ROUNDING);
    if (first == high || last == low) {
      return result.status(Status.UNDEFINED, "the estimating equation has no root");
    }
    double centre = (first + last) / 2;
    result.value(centre).statistic(statistic);
    // A limit lies on a step, which the slack puts inside the interval whatever the rounding.
    double slack = ROUNDING * (high - low);
    double z = Profile.normalQuantile(level);
    if (statistic.applyAsDouble(centre - slack) > z * z
        && statistic.applyAsDouble(centre + slack) > z * z) {
      return result.status(Status.UNDEFINED, "ties at a quantile leave no interval");
    }
    Profile profile = new Profile(statistic, centre, stride, low, high);
    double lower = profile.lower(z);
    double upper = profile.upper(z);
    return result.interval(
        lower == low ? Double.NEGATIVE_INFINITY : lower - slack,
        upper == high ? Double.POSITIVE_INFINITY : upper + slack);
  }

  /** Where the excess first passes {@code threshold}. */
  private double edge(double threshold) {
    return Crossing.find(
        theta -> excess.applyAsDouble(theta) > threshold ? 1 : -1, low, high - low, high);
  }
}
