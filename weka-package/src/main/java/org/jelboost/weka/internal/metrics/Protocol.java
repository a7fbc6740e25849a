package org.jelboost.weka.internal.metrics;

/** How the test cases of an evaluation came about. */
enum Protocol {
  ONE_MODEL,
  FOLDS,
  LEAVE_ONE_OUT,
  /** Several cross-validations, whose cases are not new ones. */
  REPEATED,
  /** The folds could not be watched, as in an evaluation that an earlier version saved. */
  UNKNOWN;

  boolean hasFolds() {
    return this != ONE_MODEL && this != UNKNOWN;
  }
}
