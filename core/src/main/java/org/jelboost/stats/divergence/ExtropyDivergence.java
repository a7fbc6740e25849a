package org.jelboost.stats.divergence;

import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.SampleGap;

/**
 * The survival-extropy divergence ∫(F̄ − Ḡ)² between two independent samples, after Garg, Dewan and
 * Kattumannil (2025). It is half the energy distance, E|X − Y| − ½E|X − X′| − ½E|Y − Y′|, in the
 * units of the data, and in that form it holds for negative values too. It takes O(n log n) time.
 *
 * <p>The estimate is unbiased, so near 0 it and its limits can be negative; they are not clipped.
 * The paper's factors (2.16) on the pseudo-values would bias them and are not used. Its test of F =
 * G fails, as the χ² limit does not hold there: the drift package permutes instead.
 */
public final class ExtropyDivergence extends LikelihoodMethod<ExtropyDivergence> {
  private ExtropyDivergence(EmpiricalLikelihood likelihood) {
    super(likelihood);
  }

  public static ExtropyDivergence withDefaults() {
    return new ExtropyDivergence(EmpiricalLikelihood.withDefaults());
  }

  @Override
  public ExtropyDivergence withLikelihood(EmpiricalLikelihood likelihood) {
    return new ExtropyDivergence(likelihood);
  }

  /** By jackknife empirical likelihood. Each sample needs three values that are not missing. */
  public Estimate of(double[] first, double[] second) {
    return Jackknifed.warnedNearZero(
        gap(first, second).jackknifed().likelihood(likelihood()).build());
  }

  /** The estimate ± z standard errors. The paper's (2.11) divides by √n once too often. */
  public Estimate normal(double[] first, double[] second) {
    SampleGap gap = gap(first, second);
    return Jackknifed.warnedNearZero(
        gap.jackknifed().normal(likelihood(), "normal", gap::standardError).build());
  }

  private static SampleGap gap(double[] first, double[] second) {
    return SampleGap.ofNumbers(CompleteRows.of(first), CompleteRows.of(second));
  }
}
