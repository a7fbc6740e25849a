package org.jelboost.roc;

import java.util.Locale;

/**
 * How an interval and its p-values come from a measure's jackknife pseudo-values. Unless one is
 * chosen, a paired difference uses {@link #TEMPERED} and everything else {@link #BOUNDED}.
 */
public enum IntervalMethod {
  /**
   * Jackknife empirical likelihood (JEL) in which each class may also hold unseen cases with the
   * worst and the best score. It keeps its coverage when a class is small and the model good, at
   * the price of width. It is this project's method and rests on simulation.
   */
  BOUNDED,
  /**
   * The span of the {@link #YANG} and {@link #DELONG} intervals, with the larger p-value; {@link
   * #BOUNDED} where the standard error is 0. It is this project's method and rests on simulation.
   */
  GUARDED,
  /** JEL as Wang (2010) gives it for AUC and VUS. */
  WANG,
  /** JEL as Yang (2012) gives it for partial AUC and points of the ROC curve. */
  YANG,
  /** The estimate ± z jackknife standard errors. For AUC this is DeLong's interval. */
  DELONG,

  /**
   * {@link #BOUNDED} with its unseen cases moved a quarter of the way in, spanned with {@link
   * #DELONG}. It keeps the coverage of a real difference with a small class, and most of the power.
   * It is this project's method and rests on simulation.
   */
  TEMPERED;

  /** How far towards the worst and the best score an unseen case may lie. */
  double reach() {
    return switch (this) {
      case BOUNDED -> 1;
      case TEMPERED -> 0.75;
      case GUARDED, WANG, YANG, DELONG -> 0;
    };
  }

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
