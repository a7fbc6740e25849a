package org.jelboost.internal.cluster;

import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.Slope;
import org.jelboost.internal.loss.Targets;

/** Half the squared residual: a loss of which the main code knows nothing. */
final class SquaredLoss implements Loss, Slope {
  private final double[] targets;

  SquaredLoss(double[] targets) {
    this.targets = targets;
  }

  @Override
  public int outputs() {
    return 1;
  }

  @Override
  public double target(int row) {
    return targets[row];
  }

  @Override
  public double bestConstant(int output, Targets all) {
    return all.sum(0, y -> y) / all.sum(0, y -> 1);
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    return (output, unit) -> this;
  }

  @Override
  public double heldOutLoss(int row, double[] scores) {
    return value(row, scores[0]);
  }

  @Override
  public void derivatives(
      int from, int to, double[] scores, double[] gradients, double[] curvatures) {
    for (int row = from; row < to; row++) {
      gradients[row] = targets[row] - scores[row];
      curvatures[row] = 1;
    }
  }

  @Override
  public double value(int row, double score) {
    return Math.pow(targets[row] - score, 2) / 2;
  }
}
