package org.jelboost.internal.loss;

import java.util.function.IntFunction;

/**
 * −log Φ(m) for each class against the rest, with the margin m = s·f and s = ±1. The negative
 * gradient is s·λ(m) and the curvature λ(λ + m).
 */
public record ProbitLoss(Labels labels) implements PortableLoss {
  @Override
  public Recipe recipe() {
    int classes = labels.classCount();
    return targets -> new ProbitLoss(Labels.of(targets, classes));
  }

  @Override
  public int outputs() {
    return labels.outputs();
  }

  @Override
  public double bestConstant(int output, double[] weights) {
    return Link.PROBIT.inverseCdf(labels.prior(output, weights));
  }

  @Override
  public IntFunction<Slope> slopes(double[][] scores, double[] weights) {
    return output -> new OneAgainstRest(labels, labels.positiveClass(output));
  }

  @Override
  public double heldOutLoss(int row, double[] scores) {
    return -Link.PROBIT.logProbability(scores, labels.of(row));
  }

  private record OneAgainstRest(Labels labels, int positive) implements Slope {
    @Override
    public void derivatives(
        int from, int to, double[] scores, double[] gradients, double[] curvatures) {
      for (int row = from; row < to; row++) {
        double sign = labels.sign(row, positive);
        double margin = sign * scores[row];
        double ratio = Probit.fastRatio(margin);
        gradients[row] = sign * ratio;
        curvatures[row] = Probit.curvature(margin, ratio);
      }
    }

    @Override
    public double value(int row, double score) {
      return -Probit.logCdf(labels.sign(row, positive) * score);
    }
  }
}
