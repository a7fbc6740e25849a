package org.jelboost.el;

import java.util.Locale;

/**
 * How a statistic L on n observations, with d degrees of freedom, becomes a p-value and an
 * interval.
 *
 * <p>From {@link #BARTLETT} on, the constants correct a Cressie-Read statistic by a quadratic
 * b(L)/n in the data's skewness and kurtosis. They need as many equations as parameters, one sample
 * and no nuisance parameter. Their theory is for independent, continuous data; on 0/1 losses and
 * pseudo-values they are a heuristic. The coefficients of b in Liu, Chen and Li (2014) and in Bravo
 * (2004) miss the expansion of Student's t, so ours are derived again.
 */
public enum Calibration {
  /** The limit χ² with d degrees of freedom. */
  CHI_SQUARED,

  /** d(n − 1)/(n − d) times F with d and n − d degrees of freedom. */
  F,

  /** The statistic's distribution over seeded resamples, each tested at the estimate. */
  BOOTSTRAP,

  /**
   * L/(1 + b(L)/n), with plain moments. For empirical likelihood b is a constant and this is the
   * Bartlett correction. For other discrepancies it is Bravo's scale form, which can fall again and
   * accept a grossly false hypothesis; the interval is then that of {@link #MONOTONE}.
   */
  BARTLETT,

  /**
   * The interval L ≤ c(1 + b(c)/n) for the χ² quantile c, with the bias-corrected moments of Liu,
   * Chen and Li (2014), which need n ≥ 5. That serves one level, so p-values use the monotone form.
   */
  LEVEL_SPECIFIC,

  /** As {@link #LEVEL_SPECIFIC}, with the coefficients as that paper prints them. */
  LEVEL_SPECIFIC_AS_PUBLISHED,

  /**
   * L − P(L) + ¼∫P′², where P(x) = x·b(x)/n, with plain moments. It rises with L, which makes it
   * the Bartlett-type adjustment to prefer.
   */
  MONOTONE,

  /** L(1 − b(L)/n), at least 0, with the same caution as {@link #BARTLETT}. */
  CORDEIRO_FERRARI,

  /** L·exp(−b(L)/n), with the same caution as {@link #BARTLETT}. */
  EXPONENTIAL,

  /**
   * L plus a polynomial in the standardised mean, derived again because Bravo's (15) misses
   * Student's t. It is for tests; the interval is that of {@link #MONOTONE}.
   */
  CHANDRA_MUKERJEE;

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
