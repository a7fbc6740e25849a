package org.jelboost.el;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.el.internal.ChiSquared;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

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

  private static final double TOO_SMALL_FOR_DECIMALS = 1e-3;

  /** A private copy, never changed. */
  private final Builder parts;

  private Estimate(Builder builder) {
    parts = new Builder(builder);
  }

  /** Starts a result, for those who implement a statistic. Numbers left unset are NaN. */
  public static Builder builder(String method, double level) {
    return new Builder(method, level);
  }

  /** A builder that starts from this result. */
  public Builder toBuilder() {
    return new Builder(parts);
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

  /** The test statistic for {@code hypothesis}: −2 log(likelihood ratio), or a Wald z². */
  public double statistic(double hypothesis) {
    return statistic(new double[] {hypothesis});
  }

  /** The test statistic for a value of each parameter. */
  public double statistic(double[] hypothesis) {
    return parts.statistic.applyAsDouble(checked(hypothesis));
  }

  /** The statistic of the test that came with this result; NaN if none did. */
  public double statistic() {
    return parts.testStatistic;
  }

  /** The two-sided p-value for the true value being {@code hypothesis}. */
  public double pValue(double hypothesis) {
    return pValue(new double[] {hypothesis});
  }

  /** The p-value for a value of each parameter, from χ² unless another calibration was chosen. */
  public double pValue(double[] hypothesis) {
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

  /** The status of the test of {@code hypothesis}. */
  public Status statusAt(double hypothesis) {
    return statusAt(new double[] {hypothesis});
  }

  /** The status of the test of a value of each parameter. */
  public Status statusAt(double[] hypothesis) {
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
    if (!Double.isNaN(value()) && (Double.isNaN(pValue()) || !Double.isNaN(lower()))) {
      return describeInterval();
    }
    if (status() != Status.OK) {
      return status() + ": " + reason();
    }
    if (!Double.isNaN(pValue())) {
      return String.format(
          Locale.ROOT,
          "statistic %.4f (%d df, p = %.4g, %s)",
          statistic(),
          degreesOfFreedom(),
          pValue(),
          method());
    }
    return Arrays.stream(parts.values)
        .mapToObj(each -> String.format(Locale.ROOT, "%.4f", each))
        .collect(Collectors.joining(", ", "[", "] (" + method() + ")"));
  }

  /** The p-value as a function of the statistic. */
  DoubleUnaryOperator tail() {
    return parts::tailAt;
  }

  private double[] checked(double[] hypothesis) {
    int wanted = parts.values.length;
    Checks.require(
        hypothesis.length == wanted, "the hypothesis's length", hypothesis.length, "" + wanted);
    return Values.finiteCopy("the hypothesis", hypothesis);
  }

  private String describeInterval() {
    double size = Math.max(Math.abs(value()), status() == Status.OK ? upper() - lower() : 0);
    String number = size > 0 && size < TOO_SMALL_FOR_DECIMALS ? "%.3e" : "%.4f";
    if (status() != Status.OK) {
      return String.format(Locale.ROOT, number + " (interval %s: %s)", value(), status(), reason());
    }
    String percent = Checks.plain(Math.rint(level() * 1e10) / 1e8);
    return String.format(
        Locale.ROOT,
        number + " (%s%% interval " + number + " to " + number + ", %s)",
        value(),
        percent,
        lower(),
        upper(),
        method());
  }

  /** Collects the parts of an {@link Estimate}. */
  public static final class Builder {
    private String method;
    private final double level;
    private double[] values = {Double.NaN};
    private double centre = Double.NaN;
    private double lower = Double.NaN;
    private double upper = Double.NaN;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private double standardError = Double.NaN;
    private double count = Double.NaN;
    private int degreesOfFreedom = 1;
    private ToDoubleFunction<double[]> statistic = hypothesis -> Double.NaN;
    private @Nullable DoubleUnaryOperator tail;
    private Predicate<double[]> region = hypothesis -> false;
    private double testStatistic = Double.NaN;
    private double testPValue = Double.NaN;
    private Status status = Status.OK;
    private String reason = "";
    private List<String> warnings = List.of();

    private Builder(String method, double level) {
      this.method = method;
      this.level = Checks.insideUnit("level", level);
    }

    private Builder(Builder other) {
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

    public Builder method(String method) {
      this.method = method;
      return this;
    }

    public Builder value(double value) {
      return values(new double[] {value});
    }

    public Builder values(double[] values) {
      this.values = values.clone();
      return this;
    }

    public Builder centre(double centre) {
      this.centre = centre;
      return this;
    }

    /** Sets the limits. A NaN limit sets the status to not converged, equal ones to degenerate. */
    public Builder interval(double lower, double upper) {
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
    public Builder range(double least, double most) {
      Checks.require(least < most, "the range's upper end", most, "above " + Checks.plain(least));
      this.least = least;
      this.most = most;
      return this;
    }

    public Builder standardError(double standardError) {
      this.standardError = standardError;
      return this;
    }

    public Builder count(double count) {
      this.count = count;
      return this;
    }

    /** Sets the degrees of freedom, 1 by default. */
    public Builder degreesOfFreedom(int degreesOfFreedom) {
      this.degreesOfFreedom = Checks.atLeast("the degrees of freedom", degreesOfFreedom, 0);
      return this;
    }

    /** Sets the statistic, on the χ²₁ scale, as a thread-safe function of the hypothesis. */
    public Builder statistic(DoubleUnaryOperator statistic) {
      return jointStatistic(hypothesis -> statistic.applyAsDouble(hypothesis[0]));
    }

    /** Sets the statistic as a thread-safe function of a value for each parameter. */
    public Builder jointStatistic(ToDoubleFunction<double[]> statistic) {
      this.statistic = statistic;
      return this;
    }

    /** Sets the confidence region of several parameters. */
    public Builder region(Predicate<double[]> region) {
      this.region = region;
      return this;
    }

    /** Sets the p-value as a function of a finite statistic, in place of the χ² tail. */
    public Builder tail(DoubleUnaryOperator tail) {
      this.tail = tail;
      return this;
    }

    /** Sets the result's own test, whose p-value was found in any way, as by permutation. */
    public Builder test(double statistic, double pValue) {
      testStatistic = statistic;
      testPValue = pValue;
      return this;
    }

    /**
     * Sets the result's own test, with the p-value from the degrees of freedom or tail set so far.
     * A statistic of +∞ or NaN sets the status, unless that already reports a fault.
     */
    public Builder test(double statistic) {
      if (status == Status.OK && !Double.isFinite(statistic)) {
        status(
            Status.ofStatistic(statistic),
            Double.isNaN(statistic)
                ? "the search for the statistic did not converge"
                : "no reweighting of the data meets the hypothesis");
      }
      return test(statistic, tailAt(statistic));
    }

    public Builder status(Status status, String reason) {
      this.status = status;
      this.reason = reason;
      return this;
    }

    /** Sets the warnings; repeated ones are kept once. */
    public Builder warnings(List<String> warnings) {
      this.warnings = warnings.stream().distinct().toList();
      return this;
    }

    /** Adds a warning to those set so far. */
    public Builder warning(String warning) {
      return warnings(Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    public Estimate build() {
      return new Estimate(this);
    }

    private double tailAt(double tested) {
      return tail == null || !Double.isFinite(tested)
          ? ChiSquared.tail(tested, degreesOfFreedom)
          : tail.applyAsDouble(tested);
    }
  }
}
