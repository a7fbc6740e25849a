package org.jelboost.el.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErf;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;

/**
 * A χ²₁ statistic as a function of the hypothesis, which an interval inverts.
 *
 * @param centre where the statistic is 0
 * @param scale roughly the standard error; 0 if the statistic is infinite off the centre
 * @param least the least value that the parameter can have
 * @param most the greatest
 */
public record Profile(
    DoubleUnaryOperator statistic, double centre, double scale, double least, double most) {

  /** A first stride a little past the Wald limit usually brackets the true one. */
  private static final double OVERSHOOT = 1.1;

  /** The empirical likelihood for the mean of a sample. */
  public static Profile ofMean(Sample sample) {
    Sample.Moments moments = sample.moments();
    return new Profile(
        mean -> ScalarSolver.solve(List.of(Terms.of(sample, mean, 1))).statistic(),
        moments.mean(),
        moments.spread() / moments.weight(),
        moments.min(),
        moments.max());
  }

  /** The statistic ((estimate − θ) / standard error)². */
  public static Profile wald(double estimate, double standardError, double least, double most) {
    DoubleUnaryOperator statistic =
        theta -> theta == estimate ? 0 : Math.pow((estimate - theta) / standardError, 2);
    return new Profile(statistic, estimate, standardError, least, most);
  }

  /** The two-sided normal quantile z of a confidence level; z² is the critical value. */
  public static double normalQuantile(double level) {
    return Math.sqrt(2) * InverseErf.value(level);
  }

  /** The lower limit at which the statistic reaches z². */
  public double lower(double z) {
    return centre <= least ? least : limit(z, least);
  }

  /** The upper limit at which the statistic reaches z². */
  public double upper(double z) {
    return centre >= most ? most : limit(z, most);
  }

  /** A result with the interval at {@code level}, the statistic and the status filled in. */
  public Estimate.Builder invert(String method, double level) {
    double z = normalQuantile(level);
    return result(method, level, lower(z), upper(z), statistic);
  }

  /** As {@link #invert}, for limits that were found in another way. */
  public static Estimate.Builder result(
      String method, double level, double lower, double upper, DoubleUnaryOperator statistic) {
    Estimate.Builder result =
        Estimate.builder(method, level).interval(lower, upper).statistic(statistic);
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      result.status(Status.NOT_CONVERGED, "the search for the limits did not converge");
    } else if (lower == upper) {
      result.status(Status.DEGENERATE, "method " + method + " shrinks to one point on these data");
    }
    return result;
  }

  /** The root of the statistic is nearly linear, so few evaluations find its crossing. */
  private double limit(double z, double end) {
    DoubleUnaryOperator excess =
        theta -> theta == centre ? -z : Math.sqrt(statistic.applyAsDouble(theta)) - z;
    double limit = scale == 0 ? centre : Crossing.find(excess, centre, OVERSHOOT * z * scale, end);
    return Math.max(least, Math.min(most, limit));
  }
}
