package org.jelboost.boost;

import org.jelboost.internal.ensemble.Ensemble;

/** What boosting has reached, for a learner to turn into its model. */
record Outcome(Ensemble ensemble, RowScores scores) {
  /**
   * Scores of training rows at the ensemble's last round.
   *
   * @param heldOut whether they come from runs that did not see these rows
   */
  @SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
  record RowScores(int[] rows, double[][] byOutput, boolean heldOut) {}
}
