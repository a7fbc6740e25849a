package org.jelboost.boost;

import org.jelboost.internal.boost.StepRule;

/** How far a gradient learner moves along its weak model. The shrinkage multiplies the result. */
public enum StepSize {
  /** By the weak model as it was fitted to the gradient, so that the shrinkage is the step. */
  FIXED,

  /** By the multiple of the weak model that minimises the loss. */
  LINE_SEARCH,

  /** By the value that minimises the loss in each leaf; a line search if there is no tree. */
  PER_LEAF;

  StepRule rule() {
    return switch (this) {
      case FIXED -> StepRule.FIXED;
      case LINE_SEARCH -> StepRule.LINE_SEARCH;
      case PER_LEAF -> StepRule.PER_LEAF;
    };
  }
}
