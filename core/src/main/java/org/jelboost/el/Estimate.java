package org.jelboost.el;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.jelboost.internal.Checks;

/**
 * An estimate with its confidence interval, and the test of any other value.
 *
 * <p>A number that the data do not define is NaN; {@link #status()} and {@link #reason()} then say
 * why. Instances are immutable and thread-safe. They keep what later tests need, which can be as
 * large as the data.
 */
public final class Estimate {
  /** The confidence level wherever none is named. */
  public static final double DEFAULT_LEVEL = 0.95;

  private final String method;
  private final double level;
  private final double value;
  private final double lower;
  private final double upper;
  private final double standardError;
  private final DoubleUnaryOperator statistic;
  private final Status status;
  private final String reason;
  private final List<String> warnings;

  private Estimate(Builder builder) {
    method = builder.method;
    level = builder.level;
    value = builder.value;
    lower = builder.lower;
    upper = builder.upper;
    standardError = builder.standardError;
    statistic = builder.statistic;
    status = builder.status;
    reason = builder.reason;
    warnings = builder.warnings;
  }

  /** Starts a result, for those who implement a statistic. Numbers left unset are NaN. */
  public static Builder builder(String method, double level) {
    return new Builder(method, level);
  }

  public double value() {
    return value;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  /** The confidence level of the interval, such as 0.95. */
  public double level() {
    return level;
  }

  /** The short, lower-case name of the method behind the interval, such as {@code bounded}. */
  public String method() {
    return method;
  }

  /** The standard error. A likelihood interval is not a multiple of it, nor symmetric. */
  public double standardError() {
    return standardError;
  }

  /** The test statistic for {@code hypothesis}: −2 log(likelihood ratio), or a Wald z². */
  public double statistic(double hypothesis) {
    Checks.require(Double.isFinite(hypothesis), "the hypothesis", hypothesis, "finite");
    return statistic.applyAsDouble(hypothesis);
  }

  /** The two-sided p-value for the true value being {@code hypothesis}, from χ²₁. */
  public double pValue(double hypothesis) {
    return Erfc.value(Math.sqrt(statistic(hypothesis) / 2));
  }

  /** The status of the estimate and its interval. */
  public Status status() {
    return status;
  }

  /** The status of the test of {@code hypothesis}. */
  public Status statusAt(double hypothesis) {
    double tested = statistic(hypothesis);
    if (status != Status.OK || Double.isFinite(tested)) {
      return status;
    }
    return Double.isNaN(tested) ? Status.NOT_CONVERGED : Status.OUTSIDE_HULL;
  }

  /** Why the status is not {@link Status#OK}, for the end user; empty when it is. */
  public String reason() {
    return reason;
  }

  /** What a reader of the numbers should know, one line each. The reason is not among them. */
  public List<String> warnings() {
    return warnings;
  }

  /** For example {@code 0.8429 (95% interval 0.6426 to 0.9749, bounded)}. */
  @Override
  public String toString() {
    if (Double.isNaN(value)) {
      return status + ": " + reason;
    }
    if (status != Status.OK) {
      return String.format(Locale.ROOT, "%.4f (interval %s: %s)", value, status, reason);
    }
    String percent = Checks.plain(Math.rint(level * 1e10) / 1e8);
    return String.format(
        Locale.ROOT, "%.4f (%s%% interval %.4f to %.4f, %s)", value, percent, lower, upper, method);
  }

  /** Collects the parts of an {@link Estimate}. */
  public static final class Builder {
    private final String method;
    private final double level;
    private double value = Double.NaN;
    private double lower = Double.NaN;
    private double upper = Double.NaN;
    private double standardError = Double.NaN;
    private DoubleUnaryOperator statistic = hypothesis -> Double.NaN;
    private Status status = Status.OK;
    private String reason = "";
    private List<String> warnings = List.of();

    private Builder(String method, double level) {
      this.method = method;
      this.level = Checks.insideUnit("level", level);
    }

    public Builder value(double value) {
      this.value = value;
      return this;
    }

    public Builder interval(double lower, double upper) {
      this.lower = lower;
      this.upper = upper;
      return this;
    }

    public Builder standardError(double standardError) {
      this.standardError = standardError;
      return this;
    }

    /** Sets the statistic, on the χ²₁ scale, as a thread-safe function of the hypothesis. */
    public Builder statistic(DoubleUnaryOperator statistic) {
      this.statistic = statistic;
      return this;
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

    public Estimate build() {
      return new Estimate(this);
    }
  }
}
