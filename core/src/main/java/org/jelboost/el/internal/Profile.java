package org.jelboost.el.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A χ²₁ statistic as a function of the hypothesis, which an interval inverts.
 *
 * @param centre where the statistic is 0
 * @param scale roughly the standard error; 0 if the statistic is infinite off the centre
 * @param least the least value that the parameter can have
 * @param most the greatest
 * @param monotone false if the statistic may fall again, so that a limit is its first crossing
 */
public record Profile(
    DoubleUnaryOperator statistic,
    double centre,
    double scale,
    double least,
    double most,
    boolean monotone) {

  /** A first stride a little past the Wald limit usually brackets the true one. */
  private static final double OVERSHOOT = 1.1;

  /** A statistic that stays low for this many standard errors has no limit. */
  private static final double FAR = 1e9;

  /** The first stride, in standard errors, where the statistic may fall again. */
  private static final double FINE = 0.05;

  /** A statistic that rises on both sides of the centre. */
  public Profile(
      DoubleUnaryOperator statistic, double centre, double scale, double least, double most) {
    this(statistic, centre, scale, least, most, true);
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

  /** This statistic for an estimate whose variance is {@code factor} times as large. */
  public Profile inflated(double factor) {
    return factor == 1
        ? this
        : new Profile(
            theta -> statistic.applyAsDouble(theta) / factor,
            centre,
            scale * Math.sqrt(factor),
            least,
            most,
            monotone);
  }

  /** The lesser of two statistics, whose interval spans both of theirs. */
  public Profile spanning(Profile other) {
    return with(
        theta -> Math.min(statistic.applyAsDouble(theta), other.statistic.applyAsDouble(theta)));
  }

  /** The χ²₁ statistic with the tail that this one has under F with 1 and so many degrees. */
  public Profile onDegrees(double degrees) {
    if (Double.isInfinite(degrees)) {
      return this;
    }
    TDistribution student = TDistribution.of(degrees);
    return with(
        theta ->
            ofTail(2 * student.survivalProbability(Math.sqrt(statistic.applyAsDouble(theta)))));
  }

  /** The χ²₁ statistic that has this p-value. */
  static double ofTail(double pValue) {
    return 2 * Math.pow(InverseErfc.value(Math.min(1, pValue)), 2);
  }

  private Profile with(DoubleUnaryOperator other) {
    return new Profile(other, centre, scale, least, most, monotone);
  }

  /** The lower limit at which the statistic reaches z². */
  public double lower(double z) {
    return centre <= least ? least : limit(z, least);
  }

  /** The upper limit at which the statistic reaches z². */
  public double upper(double z) {
    return centre >= most ? most : limit(z, most);
  }

  /** The root of the statistic is nearly linear, so few evaluations find its crossing. */
  private double limit(double z, double end) {
    if (scale == 0) {
      return Math.max(least, Math.min(most, centre));
    }
    DoubleUnaryOperator excess =
        theta -> theta == centre ? -z : Math.sqrt(statistic.applyAsDouble(theta)) - z;
    double reach = Double.isInfinite(end) ? centre + Math.copySign(FAR * scale, end) : end;
    double limit =
        monotone
            ? Crossing.find(excess, centre, OVERSHOOT * z * scale, reach)
            : Crossing.findFirst(excess, centre, FINE * scale, reach);
    return limit == reach ? end : Math.max(least, Math.min(most, limit));
  }
}
