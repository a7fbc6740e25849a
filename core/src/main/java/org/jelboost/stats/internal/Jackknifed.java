package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.stats.GiniMethod;
import org.jspecify.annotations.Nullable;

/**
 * A statistic with its pseudo-values, or the reason why it has none, ready for the engine. The
 * estimating values are a − θb, where b is 1 unless the statistic is a ratio.
 *
 * @param refusal why there is no interval; empty if there is one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Jackknifed(
    CompleteRows rows, double value, double[] a, double @Nullable [] b, String refusal) {
  /** Why a statistic of pairs has no interval on too small a sample. */
  public static final String TOO_FEW_ROWS = "an interval needs at least 3 rows";

  /** Unitless ratios that differ by less than this are equal. */
  private static final double ROUNDING = 1e-13;

  /** A statistic without an interval; its value may be NaN. */
  public static Jackknifed refused(CompleteRows rows, double value, String reason) {
    return new Jackknifed(rows, value, new double[0], null, reason);
  }

  public static Jackknifed of(CompleteRows rows, double value, double[] pseudoValues) {
    return new Jackknifed(rows, value, pseudoValues, null, refusalFor(rows));
  }

  /** A statistic with the pseudo-values of its numerator and its denominator. */
  public static Jackknifed of(CompleteRows rows, double value, double[] a, double[] b) {
    return new Jackknifed(rows, value, a, b, refusalFor(rows));
  }

  /** A ratio of U-statistics, each of which is the mean of its pseudo-values. */
  public static Jackknifed ofRatio(CompleteRows rows, double[] a, double[] b) {
    return of(rows, Vectors.dot(a, rows.counts()) / Vectors.dot(b, rows.counts()), a, b);
  }

  static String refusalFor(CompleteRows rows) {
    return rows.units() < PairMeans.LEAST_CASES
        ? "an interval needs at least 3 " + rows.sampling().unitName()
        : "";
  }

  public Jackknifed withoutInterval(String reason) {
    return refused(rows, value, reason);
  }

  /** This statistic less another of the same rows. Neither may be a ratio. */
  public Jackknifed minus(Jackknifed other) {
    String reason = refusal.isEmpty() ? other.refusal : refusal;
    return reason.isEmpty()
        ? of(rows, value - other.value, Vectors.of(a.length, row -> a[row] - other.a[row]))
        : refused(rows, value - other.value, reason);
  }

  /** The estimating values at θ. */
  public double[] valuesAt(double theta) {
    return Vectors.of(a.length, row -> a[row] - theta * denominator(row));
  }

  /** The jackknife empirical likelihood. */
  public EstimateBuilder likelihood(EmpiricalLikelihood engine) {
    return result(
        engine,
        () ->
            rows.sampling().isPlain()
                ? engine.of(equation())
                : rows.sampling().interval(linearised(), rows.counts(), engine.level()));
  }

  /** Pseudo-values of the statistic itself, even if it is a ratio, that average its value. */
  private double[] linearised() {
    double[] terms = valuesAt(value);
    double centre = Vectors.mean(terms, rows.counts());
    double unit = b == null ? 1 : Vectors.mean(b, rows.counts());
    return Vectors.of(terms.length, row -> value + (terms[row] - centre) / unit);
  }

  /** The interval by a method. Depths are taken in the first {@code columns} columns. */
  public EstimateBuilder by(GiniMethod method, EmpiricalLikelihood engine, int columns) {
    return switch (method) {
      case JEL -> likelihood(engine);
      case JACKKNIFE_NORMAL -> normal(engine);
      case DEPTH_WEIGHTED -> depthWeighted(engine, columns);
    };
  }

  private EstimateBuilder depthWeighted(EmpiricalLikelihood engine, int columns) {
    double[][] space = Arrays.copyOf(rows.columns(), columns);
    return result(engine, () -> engine.of(equation().withImportance(Points.depths(space))))
        .warning(
            "a depth-weighted interval describes the depth-weighted centre of the data; it is not"
                + " a confidence interval for the statistic, which it misses more often as rows"
                + " are added");
  }

  /** The value ± z standard errors, from the spread of the ratios with one row deleted. */
  private EstimateBuilder normal(EmpiricalLikelihood engine) {
    if (!refusal.isEmpty()) {
      return likelihood(engine);
    }
    int n = a.length;
    double numerator = Arrays.stream(a).sum();
    double denominator = Vectors.sum(n, this::denominator);
    if (IntStream.range(0, n).anyMatch(i -> denominator(i) >= (1 - ROUNDING) * denominator)) {
      return withoutInterval("the statistic is undefined without one of the rows")
          .likelihood(engine);
    }
    double[] deleted = Vectors.of(n, i -> (numerator - a[i]) / (denominator - denominator(i)));
    DoubleSupplier error = () -> Vectors.deviation(deleted) * (n - 1) / Math.sqrt(n);
    double rounding = ROUNDING * (b == null ? Math.abs(value) : 1);
    boolean varies = Arrays.stream(deleted).anyMatch(ratio -> Math.abs(ratio - value) > rounding);
    return normal(engine, "jackknife normal", varies ? error : () -> 0);
  }

  /** The value ± z standard errors, which are asked for only if there is an interval. */
  public EstimateBuilder normal(EmpiricalLikelihood engine, String method, DoubleSupplier error) {
    return result(engine, () -> engine.normal(method, value, error.getAsDouble()));
  }

  /** What {@code interval} gives, with the rows' count and warnings, unless it is refused. */
  public EstimateBuilder result(EmpiricalLikelihood engine, Supplier<Estimate> interval) {
    EstimateBuilder result =
        refusal.isEmpty() ? interval.get().toBuilder() : Results.undefined(engine, refusal);
    return rows.describe(result.value(value));
  }

  /** Adds the warning for a small or skewed sample to a result that has an interval. */
  public EstimateBuilder warnIfSmallOrSkewed(EstimateBuilder result) {
    return refusal.isEmpty()
        ? Results.warnIfSmallOrSkewed(result, valuesAt(value), rows.counts())
        : result;
  }

  /** The test that every column of pseudo-values has mean 0. */
  public static EstimateBuilder testMeans(EmpiricalLikelihood engine, double[]... columns) {
    Estimate means = engine.means(columns);
    double[] zero = new double[columns.length];
    double statistic = means.statistic(zero);
    return Results.jel(engine)
        .degreesOfFreedom(means.degreesOfFreedom())
        .status(means.status(), means.reason())
        .test(statistic)
        .test(statistic, means.pValue(zero));
  }

  /** Warns where the interval of a measure that is 0 under the null hypothesis reaches 0. */
  public static Estimate warnedNearZero(Estimate estimate) {
    return estimate.lower() <= 0
        ? estimate.toBuilder()
            .warning(
                "the interval reaches 0, where its theory fails: it is no test of whether the"
                    + " distributions differ, so permute the rows for that")
            .build()
        : estimate;
  }

  private Equation equation() {
    Equation equation = b == null ? Equation.ofPseudoValues(a) : Equation.ofPseudoValues(a, b);
    return rows.cases() == rows.size() ? equation : equation.withFrequencies(rows.counts());
  }

  private double denominator(int row) {
    return b == null ? 1 : b[row];
  }
}
