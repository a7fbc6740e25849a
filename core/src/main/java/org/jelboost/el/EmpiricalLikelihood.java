package org.jelboost.el;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Profile;
import org.jelboost.internal.Checks;

/**
 * Intervals and tests that assume no distribution. Empirical likelihood asks how far n independent
 * rows must be reweighted before the values z of an estimating equation have mean 0:
 *
 * <pre>ℓ = min −2 Σ log(np)   over p ≥ 0 with Σp = 1 and Σpz = 0.</pre>
 *
 * <p>At the true parameter ℓ tends to χ², so an interval holds the values where ℓ is small, and
 * follows the skew of the data. No tolerance depends on the data's units. Data that allow no result
 * give an {@link Estimate} that says why rather than an exception. Instances are immutable.
 */
public final class EmpiricalLikelihood implements Serializable {
  private static final long serialVersionUID = 1;
  private static final EmpiricalLikelihood DEFAULTS =
      new EmpiricalLikelihood(LikelihoodSettings.DEFAULTS);

  private final LikelihoodSettings settings;

  private EmpiricalLikelihood(LikelihoodSettings settings) {
    this.settings = settings;
  }

  /** Plain empirical likelihood at level 0.95, calibrated by χ². */
  public static EmpiricalLikelihood withDefaults() {
    return DEFAULTS;
  }

  /** Sets the confidence level, in (0, 1). */
  public EmpiricalLikelihood withLevel(double level) {
    LikelihoodSettings s = settings;
    return new EmpiricalLikelihood(
        new LikelihoodSettings(
            level, s.variant(), s.discrepancy(), s.calibration(), s.resamples(), s.seed()));
  }

  /** Sets the variant. The default is {@link Variant#PLAIN}. */
  public EmpiricalLikelihood withVariant(Variant variant) {
    LikelihoodSettings s = settings;
    return new EmpiricalLikelihood(
        new LikelihoodSettings(
            s.level(), variant, s.discrepancy(), s.calibration(), s.resamples(), s.seed()));
  }

  /** Sets the discrepancy. The default is {@link Discrepancy#LIKELIHOOD}. */
  public EmpiricalLikelihood withDiscrepancy(Discrepancy discrepancy) {
    LikelihoodSettings s = settings;
    return new EmpiricalLikelihood(
        new LikelihoodSettings(
            s.level(), s.variant(), discrepancy, s.calibration(), s.resamples(), s.seed()));
  }

  /** Sets the calibration. The default is {@link Calibration#CHI_SQUARED}. */
  public EmpiricalLikelihood withCalibration(Calibration calibration) {
    LikelihoodSettings s = settings;
    return new EmpiricalLikelihood(
        new LikelihoodSettings(
            s.level(), s.variant(), s.discrepancy(), calibration, s.resamples(), s.seed()));
  }

  /** Sets the number of resamples for {@link Calibration#BOOTSTRAP}. The default is 999. */
  public EmpiricalLikelihood withResamples(int resamples) {
    LikelihoodSettings s = settings;
    return new EmpiricalLikelihood(
        new LikelihoodSettings(
            s.level(), s.variant(), s.discrepancy(), s.calibration(), resamples, s.seed()));
  }

  /** Sets the seed of whatever is random. */
  public EmpiricalLikelihood withSeed(long seed) {
    LikelihoodSettings s = settings;
    return new EmpiricalLikelihood(
        new LikelihoodSettings(
            s.level(), s.variant(), s.discrepancy(), s.calibration(), s.resamples(), seed));
  }

  /** The confidence level. */
  public double level() {
    return settings.level();
  }

  /** Whether the variant, the discrepancy and the calibration are all the defaults. */
  public boolean isPlain() {
    return settings.variant() == Variant.PLAIN
        && settings.discrepancy().isLikelihood()
        && settings.calibration() == Calibration.CHI_SQUARED;
  }

  /** The number of bootstrap resamples. */
  public int resamples() {
    return settings.resamples();
  }

  /** The seed of whatever is random. */
  public long seed() {
    return settings.seed();
  }

  /** The mean of the values, in linear time. */
  public Estimate mean(double[] values) {
    return of(Equation.ofMean(values));
  }

  /** The variance of the values, with divisor n and the mean profiled out. */
  public Estimate variance(double[] values) {
    return contrast(EquationSystem.ofMeanAndVariance(values), new double[] {0, 1}).toBuilder()
        .range(0, Double.POSITIVE_INFINITY)
        .build();
  }

  /** The parameter of one equation. */
  public Estimate of(Equation equation) {
    return equation.solve(settings);
  }

  /**
   * All the parameters of a system, with joint tests. With extra equations the estimate is where
   * the statistic is least, and tests subtract that least value.
   */
  public Estimate of(EquationSystem system) {
    return contrast(system, Matrices.identity(system.parameters()));
  }

  /** Each parameter of a system with its own interval, the others being profiled out. */
  public List<Estimate> parameters(EquationSystem system) {
    SystemFit fit = new SystemFit(system, settings);
    return Arrays.stream(Matrices.identity(system.parameters()))
        .map(row -> fit.contrast(new double[][] {row}))
        .toList();
  }

  /**
   * Linear functions of a system's parameters, the rest being profiled out. One function has an
   * interval; several have joint tests.
   *
   * @param rows for each function, a coefficient for each parameter
   */
  public Estimate contrast(EquationSystem system, double[]... rows) {
    return new SystemFit(system, settings).contrast(rows);
  }

  /** Tests that a system's extra equations hold: the least statistic, on as many degrees. */
  public Estimate test(EquationSystem system) {
    return new SystemFit(system, settings).testOfFit();
  }

  /**
   * Tests that the {@linkplain #contrast linear functions} equal {@code targets}. The result's
   * values are the parameters estimated under that constraint.
   */
  public Estimate test(EquationSystem system, double[][] rows, double[] targets) {
    return new SystemFit(system, settings).test(rows, targets);
  }

  /**
   * The first parameter minus the second, from independent samples. The statistic for a difference
   * δ is the least ℓ₁(θ) + ℓ₂(θ − δ) over θ, and +∞ if the hulls do not then overlap.
   */
  public Estimate difference(Equation first, Equation second) {
    return first.minus(second, settings);
  }

  /**
   * The first system's parameters minus the second's, from independent samples. Each sample has its
   * own multiplier; the shared one of Wang and Xiong's (14) is right for means only.
   */
  public Estimate difference(EquationSystem first, EquationSystem second) {
    int count = first.parameters();
    double[][] rows = new double[count][2 * count];
    for (int j = 0; j < count; j++) {
      rows[j][j] = 1;
      rows[j][count + j] = -1;
    }
    return contrast(first.beside(second), rows);
  }

  /**
   * The normal interval, value ± z standard errors, to compare a likelihood interval with. Of the
   * settings only the level applies.
   *
   * @param method the name that the result carries
   */
  public Estimate normal(String method, double value, double standardError) {
    Checks.require(Double.isFinite(value), "the estimate", value, "finite");
    Checks.nonNegative("the standard error", standardError);
    double margin = Profile.normalQuantile(level()) * standardError;
    Profile wald =
        Profile.wald(value, standardError, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return Estimate.builder(method, level())
        .value(value)
        .standardError(standardError)
        .interval(value - margin, value + margin)
        .statistic(wald.statistic())
        .build();
  }

  /**
   * The means of several columns of equal length, with joint tests: {@code statistic(new
   * double[d])} tests that all are 0. A column that depends on the others costs a degree of
   * freedom.
   */
  public Estimate means(double[]... columns) {
    return MeansQuestion.solve(settings, columns);
  }
}
