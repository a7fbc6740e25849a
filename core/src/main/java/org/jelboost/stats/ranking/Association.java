package org.jelboost.stats.ranking;

import java.util.Locale;

/** A measure of how a feature goes with the target. */
public enum Association {
  /**
   * For a nominal target: the share of the mean distance between two rows' features that vanishes
   * within the classes. Two categories are 1 apart, which makes it Goodman and Kruskal's tau, so a
   * feature of two values scores the same whether it is nominal or numeric.
   */
  CATEGORICAL_GINI,

  /**
   * For a nominal feature and a numeric target: √(g(2 − g)), signed as g, where g is the
   * categorical Gini correlation of the target with the feature's levels. A normal pair of
   * correlation r has g = 1 − √(1 − r²), so this is on the scale of a correlation. The scaling is
   * this project's.
   */
  GINI_RATIO,

  /** For two numeric columns: Spearman's rho. */
  SPEARMAN,

  /** For two numeric columns: Kendall's tau-a. */
  KENDALL,

  /**
   * For two numeric columns: the Gini correlation of the target's values with the feature's ranks.
   */
  GINI_CORRELATION;

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
