package org.jelboost.internal.loss;

import java.util.function.IntFunction;

/**
 * What a booster minimises over the rows of one table. A model has one score for each output, such
 * as a class or a quantile. Implementations are immutable.
 */
public interface Loss {
  int outputs();

  /** The best constant score for an output. Rows of weight 0 are not to be looked at. */
  double bestConstant(int output, double[] weights);

  /**
   * Starts a round. The result gives an output's slope, and is asked before that output's scores
   * change.
   *
   * @param scores by output and then row
   */
  IntFunction<Slope> slopes(double[][] scores, double[] weights);

  /** The loss by which early stopping judges a held-out row, given its score for each output. */
  double heldOutLoss(int row, double[] scores);
}
