package org.jelboost.stats.twosample;

import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.SortedSample;

/**
 * Differences of means and of distribution functions (Pahirko 2024, chapter 1). The statistic for a
 * difference δ is the least ℓ₁(θ) + ℓ₂(θ − δ) over θ.
 */
public final class TwoSamples extends LikelihoodMethod<TwoSamples> {
  private TwoSamples(EmpiricalLikelihood likelihood) {
    super(likelihood, TwoSamples::new);
  }

  /** Intervals at level 0.95. */
  public static TwoSamples withDefaults() {
    return new TwoSamples(EmpiricalLikelihood.withDefaults());
  }

  /** The first mean minus the second. */
  public Estimate meanDifference(double[] first, double[] second) {
    return difference(Pair.of(first, second), sample -> Equation.ofMean(sample.values()));
  }

  /**
   * The first sample's share at or below {@code point}, minus the second's. The statistic for no
   * difference is the likelihood ratio of the 2 × 2 table, even where a cell is empty.
   */
  public Estimate distributionDifference(double[] first, double[] second, double point) {
    Checks.require(Double.isFinite(point), "the point", point, "finite");
    return difference(
        Pair.of(first, second),
        sample -> {
          int below = sample.countUpTo(point);
          return Equation.ofBoundedMean(new double[] {1, 0}, 0, 1)
              .withFrequencies(new double[] {below, sample.size() - below});
        });
  }

  private Estimate difference(Pair pair, Function<SortedSample, Equation> equation) {
    Estimate found = likelihood().difference(equation.apply(pair.x()), equation.apply(pair.y()));
    return pair.describe(found.toBuilder()).build();
  }
}
