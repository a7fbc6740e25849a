package org.jelboost.el;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jelboost.el.internal.ChiSquared;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of an {@link Estimate}, for those who implement a statistic of their own. It
 * comes from {@link Estimate#builder} or {@link Estimate#toBuilder}, and is not thread-safe.
 */
public final class EstimateBuilder {
  String method;
  final double level;
  double[] values = {Double.NaN};
  double centre = Double.NaN;
  double lower = Double.NaN;
  double upper = Double.NaN;
  double least = Double.NEGATIVE_INFINITY;
  double most = Double.POSITIVE_INFINITY;
  double standardError = Double.NaN;
  double count = Double.NaN;
  int degreesOfFreedom = 1;
  ToDoubleFunction<double[]> statistic = hypothesis -> Double.NaN;
  private @Nullable DoubleUnaryOperator tail;
  Predicate<double[]> region = hypothesis -> false;
  double testStatistic = Double.NaN;
  double testPValue = Double.NaN;
  Status status = Status.OK;
  String reason = "";
  List<String> warnings = List.of();

  EstimateBuilder(String method, double level) {
    this.method = method;
    this.level = Checks.insideUnit("level", level);
  }

  EstimateBuilder(EstimateBuilder other) {
    this(other.method, other.level);
    values = other.values;
    centre = other.centre;
    lower = other.lower;
    upper = other.upper;
    least = other.least;
    most = other.most;
    standardError = other.standardError;
    count = other.count;
    degreesOfFreedom = other.degreesOfFreedom;
    statistic = other.statistic;
    tail = other.tail;
    region = other.region;
    testStatistic = other.testStatistic;
    testPValue = other.testPValue;
    status = other.status;
    reason = other.reason;
    warnings = other.warnings;
  }

  /** Sets the name of the method. */
  public EstimateBuilder method(String method) {
    this.method = method;
    return this;
  }

  /** Sets the estimate of one number. */
  public EstimateBuilder value(double value) {
    return values(new double[] {value});
  }

  /** Sets the estimate of each parameter. */
  public EstimateBuilder values(double[] values) {
    this.values = values.clone();
    return this;
  }

  /** Sets the value at which the statistic is least, if that is not the estimate. */
  public EstimateBuilder centre(double centre) {
    this.centre = centre;
    return this;
  }

  /** Sets the limits. A NaN limit sets the status to not converged, equal ones to degenerate. */
  public EstimateBuilder interval(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      status(Status.NOT_CONVERGED, "the search for the limits did not converge");
    } else if (lower == upper) {
      status(Status.DEGENERATE, "method " + method + " shrinks to one point on these data");
    }
    return this;
  }

  /** Sets the values that the parameter can have, to which the limits are clipped. */
  public EstimateBuilder range(double least, double most) {
    Checks.require(least < most, "the range's upper end", most, "above " + Checks.plain(least));
    this.least = least;
    this.most = most;
    return this;
  }

  /** Sets the standard error. */
  public EstimateBuilder standardError(double standardError) {
    this.standardError = standardError;
    return this;
  }

  /** Sets the number of observations. */
  public EstimateBuilder count(double count) {
    this.count = count;
    return this;
  }

  /** Sets the degrees of freedom, 1 by default. */
  public EstimateBuilder degreesOfFreedom(int degreesOfFreedom) {
    this.degreesOfFreedom = Checks.atLeast("the degrees of freedom", degreesOfFreedom, 0);
    return this;
  }

  /** Sets the statistic, on the χ²₁ scale, as a thread-safe function of the hypothesis. */
  public EstimateBuilder statistic(DoubleUnaryOperator statistic) {
    return jointStatistic(hypothesis -> statistic.applyAsDouble(hypothesis[0]));
  }

  /** Sets the statistic as a thread-safe function of a value for each parameter. */
  public EstimateBuilder jointStatistic(ToDoubleFunction<double[]> statistic) {
    this.statistic = statistic;
    return this;
  }

  /** Sets the confidence region of several parameters. */
  public EstimateBuilder region(Predicate<double[]> region) {
    this.region = region;
    return this;
  }

  /** Sets the p-value as a function of a finite statistic, in place of the χ² tail. */
  public EstimateBuilder tail(DoubleUnaryOperator tail) {
    this.tail = tail;
    return this;
  }

  /** Sets the result's own test, whose p-value was found in any way, as by permutation. */
  public EstimateBuilder test(double statistic, double pValue) {
    testStatistic = statistic;
    testPValue = pValue;
    return this;
  }

  /**
   * Sets the result's own test, with the p-value from the degrees of freedom or tail set so far. A
   * statistic of +∞ or NaN sets the status, unless that already reports a fault.
   */
  public EstimateBuilder test(double statistic) {
    if (status == Status.OK && !Double.isFinite(statistic)) {
      status(
          Status.ofStatistic(statistic),
          Double.isNaN(statistic)
              ? "the search for the statistic did not converge"
              : "no reweighting of the data meets the hypothesis");
    }
    return test(statistic, tailAt(statistic));
  }

  /** Sets the status, with the reason for it in words for the end user. */
  public EstimateBuilder status(Status status, String reason) {
    this.status = status;
    this.reason = reason;
    return this;
  }

  /** Sets the warnings; repeated ones are kept once. */
  public EstimateBuilder warnings(List<String> warnings) {
    this.warnings = warnings.stream().distinct().toList();
    return this;
  }

  /** Adds a warning to those set so far. */
  public EstimateBuilder warning(String warning) {
    return warnings(Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** The result, which later changes to this builder leave alone. */
  public Estimate build() {
    return new Estimate(this);
  }

  double tailAt(double tested) {
    return tail == null || !Double.isFinite(tested)
        ? ChiSquared.tail(tested, degreesOfFreedom)
        : tail.applyAsDouble(tested);
  }
}
