package org.jelboost.internal.boost;

import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.loss.Loss;

/** What boosting has reached, for a learner to turn into its model. */
public record Outcome(Ensemble ensemble, RowScores scores) {
  /**
   * Scores of training rows at the ensemble's last round.
   *
   * @param heldOut whether they come from models that did not see these rows
   */
  @SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
  public record RowScores(int[] rows, double[][] byOutput, boolean heldOut) {
    /** With other scores of the same rows. */
    RowScores meanWith(RowScores other) {
      double[][] means = new double[byOutput.length][rows.length];
      for (int output = 0; output < means.length; output++) {
        for (int i = 0; i < rows.length; i++) {
          means[output][i] = byOutput[output][i] / 2 + other.byOutput[output][i] / 2;
        }
      }
      return new RowScores(rows, means, heldOut);
    }

    /** The weighted sum of the rows' losses, if their scores are multiplied by a factor. */
    double loss(double factor, TrainingData data, Loss loss) {
      double sum = 0;
      double[] scaled = new double[byOutput.length];
      for (int i = 0; i < rows.length; i++) {
        for (int output = 0; output < scaled.length; output++) {
          scaled[output] = factor * byOutput[output][i];
        }
        sum += data.weight(rows[i]) * loss.heldOutLoss(rows[i], scaled);
      }
      return sum;
    }
  }
}
