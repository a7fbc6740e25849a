package org.jelboost.stats.functional;

import java.util.function.DoubleBinaryOperator;
import org.jelboost.el.Calibration;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;

/**
 * A functional T(F) = ∫ g(x, F(x)) dF(x), after Shen (2016). The statistic is the least −2 Σ
 * log(np) over the probabilities p with T(p) = θ, and tends to χ²₁.
 *
 * <p>Shen's iteration holds F fixed inside g, and so stops at too large a statistic. Ours
 * linearises all of T.
 */
public final class DistributionFunctional extends LikelihoodMethod<DistributionFunctional> {
  private static final double MIDDLE = 0.5;

  /** The share of the probability at x that counts towards F(x). */
  private final double own;

  private DistributionFunctional(EmpiricalLikelihood likelihood, double own) {
    super(likelihood, other -> new DistributionFunctional(other, own));
    this.own = own;
  }

  /**
   * F is taken at the middle of each step, which treats ties exactly and makes the mean difference
   * independent of the data's origin.
   */
  public static DistributionFunctional withDefaults() {
    return new DistributionFunctional(EmpiricalLikelihood.withDefaults(), MIDDLE);
  }

  /** Shen's right-continuous F, which adds 2x̄/n to the mean difference, and the F calibration. */
  public static DistributionFunctional asPublished() {
    return new DistributionFunctional(
        EmpiricalLikelihood.withDefaults().withCalibration(Calibration.F), 1);
  }

  /**
   * The functional with any integrand. Both functions must be thread-safe.
   *
   * @param integrand g(x, F), smooth in F
   * @param slope ∂g/∂F
   */
  public Estimate of(double[] values, DoubleBinaryOperator integrand, DoubleBinaryOperator slope) {
    Atoms atoms = new Atoms(values);
    return atoms.values.length == 0
        ? atoms.empty(likelihood())
        : atoms.likelihood(
            likelihood(), Functional.ofIntegrand(atoms.values, integrand, slope, own));
  }

  /**
   * Gini's mean difference E|X − X′|, with g = 2x(2F − 1). It is a mean over all n² pairs; {@link
   * org.jelboost.stats.inequality.GiniIndex#meanDifference} is the unbiased one.
   */
  public Estimate meanDifference(double[] values) {
    if (own != MIDDLE) {
      return of(values, Functional.DIFFERENCE, Functional.DIFFERENCE_SLOPE);
    }
    Atoms atoms = new Atoms(values);
    return atoms.values.length == 0
        ? atoms.empty(likelihood())
        : atoms.likelihood(
            likelihood(), Functional.ofMeanDifference(atoms.values), 0, 0, atoms.span() / 2);
  }
}
