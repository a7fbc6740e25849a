package org.jelboost.stats.divergence;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.SampleGap;

/**
 * The further estimates of Garg, Dewan and Kattumannil, which have no interval and need values that
 * are not negative. F̄ and Ḡ are the two samples' survival functions, and f and g their densities.
 *
 * <p>Where they are smoothed, it is by a Gaussian kernel with Silverman's bandwidth, and the
 * integrals run from 0 to eight bandwidths past the largest value.
 */
public enum PointDivergence {
  /**
   * The paper's empirical estimate of ∫(F̄ − Ḡ)². It changes when both samples are shifted alike,
   * so it is no measure of drift.
   */
  EMPIRICAL,
  /** ∫(F̄ − Ḡ)² after smoothing. A constant sample keeps its step function. */
  KERNEL,
  /** The unbiased estimate of {@link ExtropyDivergence} over the sum of the two means: unitless. */
  RELATIVE,
  /** ∫|F̄g − Ḡf| after smoothing, the paper's D_CC. */
  CROSSED_HAZARDS,
  /** ∫ f log(f / g) after smoothing. */
  KULLBACK_LEIBLER;

  /**
   * The estimate for two samples, whose missing values are left out.
   *
   * @throws InvalidInputException if a value is negative or infinite, a sample has fewer than two
   *     values, or the measure needs a density or a positive mean that the samples lack
   */
  public double of(double[] first, double[] second) {
    double[] x = checked(first);
    double[] y = checked(second);
    SmoothedSample f = new SmoothedSample(x);
    SmoothedSample g = new SmoothedSample(y);
    return switch (this) {
      case EMPIRICAL -> f.empiricalPart(g) + g.empiricalPart(f);
      case KERNEL -> integral(f, g, t -> Math.pow(f.survival(t) - g.survival(t), 2));
      case RELATIVE -> relative(x, y);
      case CROSSED_HAZARDS ->
          densityIntegral(f, g, t -> Math.abs(crossed(f, g, t) - crossed(g, f, t)));
      case KULLBACK_LEIBLER -> densityIntegral(f, g, t -> information(f, g, t));
    };
  }

  private static double[] checked(double[] sample) {
    double[] values = CompleteRows.of(sample).column(0);
    Checks.atLeast("the number of values in a sample", values.length, 2);
    Checks.nonNegative("the least value", Arrays.stream(values).min().orElseThrow());
    return values;
  }

  private static double relative(double[] x, double[] y) {
    double means = Arrays.stream(x).sum() / x.length + Arrays.stream(y).sum() / y.length;
    return SampleGap.ofNumbers(CompleteRows.of(x), CompleteRows.of(y)).divergence()
        / Checks.positive("the sum of the two means", means);
  }

  private static double crossed(SmoothedSample f, SmoothedSample g, double t) {
    return f.survival(t) * Math.exp(g.logDensity(t));
  }

  private static double information(SmoothedSample f, SmoothedSample g, double t) {
    double log = f.logDensity(t);
    double density = Math.exp(log);
    return density == 0 ? 0 : density * (log - g.logDensity(t));
  }

  private static double densityIntegral(
      SmoothedSample f, SmoothedSample g, DoubleUnaryOperator integrand) {
    if (f.bandwidth() == 0 || g.bandwidth() == 0) {
      throw new InvalidInputException("a constant sample has no density, which this measure needs");
    }
    return integral(f, g, integrand);
  }

  private static double integral(
      SmoothedSample f, SmoothedSample g, DoubleUnaryOperator integrand) {
    DoubleStream positive = DoubleStream.concat(f.knots(), g.knots()).filter(t -> t > 0).sorted();
    return Quadrature.integrate(
        integrand, DoubleStream.concat(DoubleStream.of(0), positive).toArray());
  }
}
