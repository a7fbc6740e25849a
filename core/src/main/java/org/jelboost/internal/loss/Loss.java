package org.jelboost.internal.loss;

import java.io.Serializable;

/**
 * What a booster minimises over the rows of one table. A model has one score for each output, such
 * as a class or a quantile. Implementations are immutable.
 */
public interface Loss {
  /** Makes the loss of some rows from their targets. On a cluster it travels to each shard. */
  @FunctionalInterface
  interface Recipe extends Serializable {
    Loss on(double[] targets);
  }

  /** Gives an output's slope, and is asked before that output's scores change. */
  @FunctionalInterface
  interface Slopes {
    Slope of(int output, double unit);
  }

  int outputs();

  /** A number, or the number of a class. */
  double target(int row);

  /** The best constant score for an output. */
  double bestConstant(int output, Targets targets);

  /** Whether slopes, fixed steps and tolerances have the residuals' spread as their unit, not 1. */
  default boolean followsSpread() {
    return false;
  }

  /** Starts a round, given the scores by output and then row. */
  Slopes slopes(double[][] scores, double[] weights);

  /** The loss by which early stopping judges a held-out row, given its score for each output. */
  double heldOutLoss(int row, double[] scores);
}
