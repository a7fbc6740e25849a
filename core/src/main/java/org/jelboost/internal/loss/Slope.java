package org.jelboost.internal.loss;

/** The loss as a function of one output's scores during one round, for rows of weight 1. */
public interface Slope {
  /** Writes the negative first derivative and the second derivative of a block of rows. */
  void derivatives(int from, int to, double[] scores, double[] gradients, double[] curvatures);

  double value(int row, double score);
}
