package org.jelboost.internal.neighbours;

import java.util.function.IntToDoubleFunction;

/** How far a model's opinion of the labels deserves to replace the neighbours'. */
public final class BlendShare {
  private BlendShare() {}

  /**
   * The model's share, in [0, 1], at which the blend's squared error on the labels is least, given
   * the probability that each gives to every row's own label.
   */
  public static double of(double[] neighbours, double[] model, IntToDoubleFunction weights) {
    double covariance = 0;
    double variance = 0;
    for (int row = 0; row < model.length; row++) {
      double difference = model[row] - neighbours[row];
      covariance += weights.applyAsDouble(row) * difference * (1 - neighbours[row]);
      variance += weights.applyAsDouble(row) * difference * difference;
    }
    return variance > 0 ? Math.max(0, Math.min(1, covariance / variance)) : 0;
  }
}
