package org.jelboost.el;

import java.util.Locale;

/**
 * Ways to let the likelihood reach beyond the hull of n values z, which widen small-sample
 * intervals. The definitions follow Zhao, Su and Yang (2020).
 */
public enum Variant {
  /** The values as they are. Outside their hull the statistic is +∞. */
  PLAIN,

  /**
   * Appends the value −a·z̄, with a = max(1, ln(n)/2). The statistic is bounded, so the 95%
   * interval is the whole line for n ≤ 5.
   */
  ADJUSTED,

  /**
   * Stretches the confidence regions about their centre by 1 + ℓ/(2n). The paper prints the
   * likelihood ratio in place of ℓ, and an inverse map that is none; both are corrected here.
   */
  EXTENDED,

  /**
   * Appends −d and 2z̄ + d, where d is 1.9 standard deviations in the direction of z̄. The paper's
   * formula loses that direction, which is restored here. Limits can be infinite.
   */
  BALANCED;

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
