package org.jelboost.el;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;

/**
 * An estimate with its confidence interval, and the test of any other value.
 *
 * <p>An estimate of several numbers has {@link #values()} and tests vectors; {@link #contains}
 * stands in for its interval. A test of a hypothesis that was fixed beforehand has {@link
 * #statistic()} and {@link #pValue()}, and perhaps no value.
 *
 * <p>A number that the data do not define is NaN; {@link #status()} and {@link #reason()} then say
 * why. Instances are immutable and thread-safe. They keep what later tests need, which can be as
 * large as the data.
 */
public final class Estimate {
  /** The confidence level wherever none is named. */
  public static final double DEFAULT_LEVEL = 0.95;

  /** A private copy, never changed. */
  private final EstimateBuilder parts;

  Estimate(EstimateBuilder builder) {
    parts = new EstimateBuilder(builder);
  }

  /** Starts a result, for those who implement a statistic. Numbers left unset are NaN. */
  public static EstimateBuilder builder(String method, double level) {
    return new EstimateBuilder(method, level);
  }

  /** A builder that starts from this result. */
  public EstimateBuilder toBuilder() {
    return new EstimateBuilder(parts);
  }

  /** The estimate, if it is one number. */
  public double value() {
    return parts.values.length == 1 ? parts.values[0] : Double.NaN;
  }

  /** The estimate of each parameter. */
  public double[] values() {
    return parts.values.clone();
  }

  /** The value at which the statistic is least. The jackknife can move it off the estimate. */
  public double centre() {
    return Double.isNaN(parts.centre) ? value() : parts.centre;
  }

  /** The lower limit, within the parameter's range. It is −∞ if no low value is rejected. */
  public double lower() {
    return Math.max(parts.least, Math.min(parts.most, parts.lower));
  }

  /** The upper limit, within the parameter's range. It is +∞ if no high value is rejected. */
  public double upper() {
    return Math.max(parts.least, Math.min(parts.most, parts.upper));
  }

  /** The lower limit as the method gives it, which can lie outside the parameter's range. */
  public double unclippedLower() {
    return parts.lower;
  }

  /** The upper limit as the method gives it, which can lie outside the parameter's range. */
  public double unclippedUpper() {
    return parts.upper;
  }

  /** The confidence level of the interval, such as 0.95. */
  public double level() {
    return parts.level;
  }

  /** The short, lower-case name of the method behind the interval, such as {@code bounded}. */
  public String method() {
    return parts.method;
  }

  /** The standard error. A likelihood interval is not a multiple of it, nor symmetric. */
  public double standardError() {
    return parts.standardError;
  }

  /** The number of observations used, by their frequencies; NaN if the method does not count. */
  public double count() {
    return parts.count;
  }

  /** The degrees of freedom of this result's tests. */
  public int degreesOfFreedom() {
    return parts.degreesOfFreedom;
  }

  /** The test statistic for a value of each parameter: −2 log(likelihood ratio), or a Wald z². */
  public double statistic(double... hypothesis) {
    return parts.statistic.applyAsDouble(checked(hypothesis));
  }

  /** The statistic of the test that came with this result; NaN if none did. */
  public double statistic() {
    return parts.testStatistic;
  }

  /**
   * The two-sided p-value for the truth being {@code hypothesis}, a value of each parameter. It
   * comes from χ² unless another calibration was chosen.
   */
  public double pValue(double... hypothesis) {
    return parts.tailAt(statistic(hypothesis));
  }

  /** The p-value of the test that came with this result; NaN if none did. */
  public double pValue() {
    return parts.testPValue;
  }

  /** Whether the interval, or the confidence region of several parameters, holds the hypothesis. */
  public boolean contains(double... hypothesis) {
    double[] checked = checked(hypothesis);
    return checked.length == 1
        ? lower() <= checked[0] && checked[0] <= upper()
        : parts.region.test(checked);
  }

  /** The status of the estimate and its interval, or of the test that came with this result. */
  public Status status() {
    return parts.status;
  }

  /** The status of the test of a value of each parameter. */
  public Status statusAt(double... hypothesis) {
    double tested = statistic(hypothesis);
    return status() == Status.OK ? Status.ofStatistic(tested) : status();
  }

  /** Why the status is not {@link Status#OK}, for the end user; empty when it is. */
  public String reason() {
    return parts.reason;
  }

  /** What a reader of the numbers should know, one line each. The reason is not among them. */
  public List<String> warnings() {
    return parts.warnings;
  }

  /** For example {@code 0.8429 (95% interval 0.6426 to 0.9749, bounded)}. */
  @Override
  public String toString() {
    return EstimateText.of(this);
  }

  /** The p-value as a function of the statistic. */
  DoubleUnaryOperator tail() {
    return parts::tailAt;
  }

  private double[] checked(double[] hypothesis) {
    Checks.exactly("the hypothesis's length", hypothesis.length, parts.values.length);
    return Values.finiteCopy("the hypothesis", hypothesis);
  }
}
