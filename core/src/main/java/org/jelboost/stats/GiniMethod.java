package org.jelboost.stats;

/** How the interval of a Gini correlation or a Gini index is found. */
public enum GiniMethod {
  /** Jackknife empirical likelihood, the default. */
  JEL,
  /** The estimate ± z jackknife standard errors. */
  JACKKNIFE_NORMAL,
  /**
   * The likelihood weighted by each row's spatial depth, after Sang, Dang and Zhao (2020). <b>It is
   * not a confidence interval for the statistic.</b> The paper's theory needs weights that are
   * fixed beforehand, and with depths the coverage falls as n grows.
   *
   * <p>The depth of one column is 1 − |Σ sgn(x − x′)| / n; the paper's shortcut 1 − |2Fₙ − 1|
   * disagrees with that definition and gives the largest value no weight. The depth of several
   * columns takes O(n²) time and depends on their units.
   */
  DEPTH_WEIGHTED
}
