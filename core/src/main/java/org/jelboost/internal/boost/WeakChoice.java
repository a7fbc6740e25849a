package org.jelboost.internal.boost;

import org.jelboost.model.WeakLearner;

/** The weak learner that a fit is to use. */
public sealed interface WeakChoice {
  /** Regression trees, the only weak learner that a cluster has. */
  record Trees() implements WeakChoice {}

  /** Least squares on the one best variable. */
  record OneVariable() implements WeakChoice {}

  /** The gradient in all the coefficients of the variables, standardised or as they are. */
  record AllVariables(boolean standardised) implements WeakChoice {}

  /** A learner of the user's. */
  record Hosted(WeakLearner learner) implements WeakChoice {}
}
