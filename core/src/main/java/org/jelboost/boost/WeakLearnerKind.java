package org.jelboost.boost;

/** The weak learners that are built in. */
public enum WeakLearnerKind {
  /** A regression tree; at depth 1, the stump of the papers. */
  TREE,

  /**
   * Least squares on the one best variable, so that the whole model is linear and uses only some
   * features. Each level of a nominal feature is a variable, and a missing number counts as the
   * mean.
   */
  LINEAR
}
