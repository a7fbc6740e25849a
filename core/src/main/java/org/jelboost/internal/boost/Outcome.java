package org.jelboost.internal.boost;

import org.jelboost.internal.ensemble.Ensemble;

/** What boosting has reached, for a learner to turn into its model. */
public record Outcome(Ensemble ensemble, RowScores scores) {
  /**
   * Scores of training rows at the ensemble's last round.
   *
   * @param heldOut whether they come from models that did not see these rows
   */
  @SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
  public record RowScores(int[] rows, double[][] byOutput, boolean heldOut) {}
}
