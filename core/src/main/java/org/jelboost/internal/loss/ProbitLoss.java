package org.jelboost.internal.loss;

/**
 * −log Φ(m) for each class against the rest, with the margin m = s·f and s = ±1. The negative
 * gradient is s·λ(m) and the curvature λ(λ + m).
 */
public record ProbitLoss(Labels labels) implements Loss {
  @Override
  public int outputs() {
    return labels.outputs();
  }

  @Override
  public double target(int row) {
    return labels.of(row);
  }

  @Override
  public double bestConstant(int output, Targets targets) {
    return Link.PROBIT.inverseCdf(labels.prior(output, targets));
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    return (output, unit) -> new OneAgainstRest(labels, labels.positiveClass(output));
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
