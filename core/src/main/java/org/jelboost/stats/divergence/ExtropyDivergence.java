package org.jelboost.stats.divergence;

import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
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
  private static final int FEW = 100;

  /** How the interval is found. */
  public enum Method {
    /** Jackknife empirical likelihood. */
    JEL,
    /** The estimate ± z standard errors. The paper's (2.11) divides by √n once too often. */
    NORMAL
  }

  private final Method method;

  private ExtropyDivergence(EmpiricalLikelihood likelihood, Method method) {
    super(likelihood, other -> new ExtropyDivergence(other, method));
    this.method = method;
  }

  /** Jackknife empirical likelihood. */
  public static ExtropyDivergence withDefaults() {
    return new ExtropyDivergence(EmpiricalLikelihood.withDefaults(), Method.JEL);
  }

  /** Sets how the interval is found. */
  public ExtropyDivergence withMethod(Method other) {
    return new ExtropyDivergence(likelihood(), other);
  }

  /** The divergence. Each sample needs three values that are not missing. */
  public Estimate of(double[] first, double[] second) {
    CompleteRows x = CompleteRows.of(first);
    CompleteRows y = CompleteRows.of(second);
    SampleGap gap = SampleGap.ofNumbers(x, y);
    EstimateBuilder result =
        switch (method) {
          case JEL -> gap.jackknifed().likelihood(likelihood());
          case NORMAL -> gap.jackknifed().normal(likelihood(), "normal", gap::standardError);
        };
    if (Math.min(x.size(), y.size()) < FEW) {
      result.warning("with fewer than 100 values in a sample a 95% interval may cover only 87%");
    }
    return Jackknifed.warnedNearZero(result.build());
  }
}
