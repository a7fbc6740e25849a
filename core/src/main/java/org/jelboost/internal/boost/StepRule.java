package org.jelboost.internal.boost;

/** What a round asks its weak learner to fit, and how far it then moves. */
public enum StepRule {
  /** Fits gradient / curvature, weighted by the curvature, and takes it as it is. */
  NEWTON,
  FIXED,
  LINE_SEARCH,
  PER_LEAF,

  /** Fits the gradient's sign, weighted by its size, and gives the verdict AdaBoost's vote. */
  VOTE,

  /** The same, with rows drawn by those weights instead. */
  RESAMPLED_VOTE;

  public boolean votes() {
    return this == VOTE || this == RESAMPLED_VOTE;
  }
}
