package org.jelboost.internal.loss;

/**
 * −log Φ(m) for each class against the rest, with the margin m = s·f and s = ±1. The negative
 * gradient is s·λ(m) and the curvature λ(λ + m).
 */
public final class ProbitLoss extends ClassLoss {
  public ProbitLoss(double[] targets, int classCount) {
    super(targets, classCount, Link.PROBIT);
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    return (output, unit) -> new OneAgainstRest(positiveClass(output));
  }

  private final class OneAgainstRest implements Slope {
    private final int positive;

    OneAgainstRest(int positive) {
      this.positive = positive;
    }

    /** +1 if the row is of the positive class, else −1, without a branch to mispredict. */
    private int sign(int row) {
      return (((classOfRow[row] ^ positive) - 1) >>> 31 << 1) - 1;
    }

    @Override
    public void derivatives(
        int from, int to, double[] scores, double[] gradients, double[] curvatures) {
      for (int row = from; row < to; row++) {
        double sign = sign(row);
        double margin = sign * scores[row];
        double ratio = Probit.fastRatio(margin);
        gradients[row] = sign * ratio;
        curvatures[row] = Probit.curvature(margin, ratio);
      }
    }

    @Override
    public double value(int row, double score) {
      return -Probit.logCdf(sign(row) * score);
    }
  }
}
