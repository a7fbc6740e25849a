package org.jelboost.el;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.Curve;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * One estimating equation on independent rows: values z(θ) whose mean is 0 at the true θ.
 *
 * <p>Instances are immutable and copy their arrays. NaN and infinite data are refused.
 */
public final class Equation {
  /**
   * What the data are, apart from their weights.
   *
   * @param kind the method's name
   * @param refusal why the data allow no interval; empty if they may
   */
  private record Source(String kind, int rows, Function<Equation, Curve> curve, String refusal) {}

  private final Source source;
  private final double @Nullable [] frequencies;
  private final double @Nullable [] importance;
  private final double estimate;
  private final double least;
  private final double most;

  private Equation(
      Source source,
      double @Nullable [] frequencies,
      double @Nullable [] importance,
      double estimate,
      double least,
      double most) {
    this.source = source;
    this.frequencies = frequencies;
    this.importance = importance;
    this.estimate = estimate;
    this.least = least;
    this.most = most;
  }

  private Equation(Source source) {
    this(source, null, null, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** z = x − θ, for the mean of the values. An interval takes linear time. */
  public static Equation ofMean(double[] values) {
    double[] x = Values.finiteCopy("a value", values);
    return of("el", x.length, self -> Curve.ofMean(x, self.weights()));
  }

  /**
   * As {@link #ofMean}, where {@code least} and {@code most} are possible values even if unseen, as
   * 0 and 1 are for an error. They may take probability, so constant data keep an interval; for 0/1
   * data it is the binomial likelihood's. Only {@link Discrepancy#LIKELIHOOD} makes use of them.
   */
  public static Equation ofBoundedMean(double[] values, double least, double most) {
    Checks.positive("the distance between the bounds", most - least);
    double[] x = values.clone();
    String range = "from " + Checks.plain(least) + " to " + Checks.plain(most);
    for (double value : x) {
      Checks.require(value >= least && value <= most, "a value", value, range);
    }
    return of("bounded el", x.length, self -> Curve.ofBoundedMean(x, self.weights(), least, most))
        .withRange(least, most);
  }

  /** z = a − θb, for the ratio of the means of a and b. Its region is an interval if b ≥ 0. */
  public static Equation ofRatio(double[] a, double[] b) {
    return linear("el", a, b);
  }

  /** z = V − θ for jackknife pseudo-values V. Variation within rounding error counts as none. */
  public static Equation ofPseudoValues(double[] pseudoValues) {
    double[] x = Values.finiteCopy("a pseudo-value", pseudoValues);
    return of("jel", x.length, self -> Curve.ofComputedMean(x, self.weights()));
  }

  /** z = a − θb for the pseudo-values of a numerator and a denominator. */
  public static Equation ofPseudoValues(double[] a, double[] b) {
    return linear("jel", a, b);
  }

  /**
   * The pseudo-values nT − (n − 1)T₋ᵢ of any smooth statistic T, from n + 1 calls to it. The
   * jackknife fails for a statistic that is not smooth, such as the median.
   *
   * @param statistic takes the indexes of the rows to use, in ascending order
   */
  public static Equation ofJackknife(int rows, ToDoubleFunction<int[]> statistic) {
    Checks.atLeast("the number of rows", rows, 0);
    double whole =
        rows == 0 ? Double.NaN : statistic.applyAsDouble(IntStream.range(0, rows).toArray());
    double[] pseudoValues = new double[rows];
    String refusal = rows < 3 ? "the jackknife needs at least 3 rows" : "";
    for (int i = 0; i < rows && refusal.isEmpty(); i++) {
      Checks.notInterrupted();
      int out = i;
      int[] kept = IntStream.range(0, rows - 1).map(row -> row < out ? row : row + 1).toArray();
      pseudoValues[i] = whole + (rows - 1) * (whole - statistic.applyAsDouble(kept));
      refusal = Double.isFinite(pseudoValues[i]) ? "" : notFinite(whole, i);
    }
    Function<Equation, Curve> curve =
        self -> {
          if (self.frequencies != null) {
            throw new InvalidInputException(
                "a jackknifed statistic takes no frequencies: repeat the rows, or give pseudo-values");
          }
          return Curve.ofComputedMean(pseudoValues, self.weights());
        };
    return new Equation(new Source("jel", rows, curve, refusal)).withEstimate(whole);
  }

  /**
   * Any z(θ) whose mean changes sign once. It need not be smooth.
   *
   * @param values a thread-safe function from θ to a value for each row
   * @param start where the search for the estimate begins
   * @param scale a rough standard error, which sets the first step of each search
   */
  public static Equation of(DoubleFunction<double[]> values, double start, double scale) {
    Checks.require(Double.isFinite(start), "the start", start, "finite");
    Checks.positive("the scale", scale);
    return of(
        "el",
        Values.finiteCopy("a value at the start", values.apply(start)).length,
        self -> Curve.of(values, self.weights(), start, scale, self.least, self.most));
  }

  /** Counts each row as this many equal observations. Rows of frequency 0 are left out. */
  public Equation withFrequencies(double[] counts) {
    double[] checked = Values.weightsCopy("frequencies", counts, source.rows());
    return new Equation(source, checked, importance, estimate, least, most);
  }

  /**
   * The weighted likelihood of Sang, Dang and Zhao (2020), with weights ω whose scale does not
   * matter: the statistic is that of (Σω)²/Σω² observations. The interval is for the weighted mean.
   * It is not valid for the plain one if the weights depend on the data, as depths do.
   */
  public Equation withImportance(double[] weights) {
    double[] checked = Values.weightsCopy("weights", weights, source.rows());
    return new Equation(source, frequencies, checked, estimate, least, most);
  }

  /** Reports {@code value}, such as the plug-in estimate, in place of the equation's root. */
  public Equation withEstimate(double value) {
    return new Equation(source, frequencies, importance, value, least, most);
  }

  /**
   * Clips the limits to the values that θ can have; an end may be infinite. The function given to
   * {@link #of} is never called outside them.
   */
  public Equation withRange(double low, double high) {
    Checks.require(low < high, "the range's upper end", high, "above " + Checks.plain(low));
    return new Equation(source, frequencies, importance, estimate, low, high);
  }

  /** The result for this equation alone. */
  Estimate solve(LikelihoodSettings settings) {
    EstimateBuilder result = settings.start(kind()).count(count()).range(least, most);
    Fitted fit = fit(settings);
    result.value(fit.value());
    if (fit.question() == null) {
      return result.status(Status.UNDEFINED, fit.refusal()).build();
    }
    result.standardError(fit.question().curve().standardError());
    return Answer.fill(result, settings, fit.question()).build();
  }

  /** The result for this equation's parameter minus that of an independent one. */
  Estimate minus(Equation other, LikelihoodSettings settings) {
    Fitted first = fit(settings);
    Fitted second = other.fit(settings);
    EstimateBuilder result =
        settings
            .start(kind())
            .count(count() + other.count())
            .range(least - other.most, most - other.least)
            .value(first.value() - second.value());
    if (first.question() == null || second.question() == null) {
      String reason = (first.question() == null ? first : second).refusal();
      return result.status(Status.UNDEFINED, reason).build();
    }
    result.standardError(
        Math.hypot(
            first.question().curve().standardError(), second.question().curve().standardError()));
    return Answer.fill(
            result, settings, new DifferenceQuestion(first.question(), second.question()))
        .build();
  }

  /** A value, and either the question about it or why there is none. */
  private record Fitted(double value, @Nullable ScalarQuestion question, String refusal) {}

  private Fitted fit(LikelihoodSettings settings) {
    if (!source.refusal().isEmpty()) {
      return new Fitted(estimate, null, source.refusal());
    }
    double[] weights = weights();
    if (source.rows() == 0 || (weights != null && Arrays.stream(weights).noneMatch(w -> w > 0))) {
      return new Fitted(estimate, null, "there are no observations");
    }
    Curve curve = source.curve().apply(this);
    if (!Double.isFinite(curve.centre())) {
      return new Fitted(estimate, null, "the estimating equation has no root");
    }
    double value = Double.isNaN(estimate) ? curve.centre() : estimate;
    return count() < 2 || curve.size() <= 1
        ? new Fitted(value, null, "an interval needs at least 2 observations")
        : new Fitted(value, new ScalarQuestion(curve, settings.criterion()), "");
  }

  private String kind() {
    return importance == null ? source.kind() : "weighted " + source.kind();
  }

  private double count() {
    return frequencies == null ? source.rows() : Arrays.stream(frequencies).sum();
  }

  /** Importance ω acts as the frequencies ωΣω/Σω², because ℓ is linear in the weights. */
  private double @Nullable [] weights() {
    if (importance == null) {
      return frequencies;
    }
    double largest = Math.max(Double.MIN_NORMAL, Arrays.stream(importance).max().orElse(0));
    double[] weights = new double[importance.length];
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      double omega = importance[i] / largest;
      weights[i] = frequencies == null ? omega : frequencies[i] * omega;
      sum += weights[i];
      squares += weights[i] * omega;
    }
    double factor = sum == 0 ? 0 : sum / squares;
    return Arrays.stream(weights).map(weight -> weight * factor).toArray();
  }

  private static Equation of(String kind, int rows, Function<Equation, Curve> curve) {
    return new Equation(new Source(kind, rows, curve, ""));
  }

  private static Equation linear(String kind, double[] a, double[] b) {
    double[] numerator = Values.finiteCopy("a numerator", a);
    double[] denominator = Values.finiteCopy("a denominator", b);
    Checks.sameLength(b.length, "denominators", a.length);
    return of(kind, a.length, self -> Curve.ofRatio(numerator, denominator, self.weights()));
  }

  private static String notFinite(double whole, int row) {
    return Double.isFinite(whole)
        ? "the statistic is not finite without the row at index " + row
        : "the statistic is not finite";
  }
}
