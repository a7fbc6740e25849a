package org.jelboost.internal.loss;

import java.util.Arrays;

/**
 * −log p of the row's class, with p_j = Φ(f_j) / Σ Φ(f_k), for three classes or more. The negative
 * gradient is λ(f_j)(y_j − p_j). Within a round each output sees the others as the round found
 * them.
 */
public final class JointProbitLoss implements Loss {
  /** Keeps a quotient defined when every Φ underflows. */
  private static final double LEAST_MASS = 1e-300;

  private final Labels labels;
  private final ProbitLoss separate;

  public JointProbitLoss(Labels labels) {
    this.labels = labels;
    this.separate = new ProbitLoss(labels);
  }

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
    return separate.bestConstant(output, targets);
  }

  @Override
  public double heldOutLoss(int row, double[] scores) {
    return separate.heldOutLoss(row, scores);
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    double[] totals = new double[weights.length];
    for (double[] outputScores : scores) {
      Arrays.setAll(totals, row -> totals[row] + Probit.cdf(outputScores[row]));
    }
    return (output, unit) -> {
      double[] others = new double[totals.length];
      Arrays.setAll(
          others, row -> Math.max(LEAST_MASS, totals[row] - Probit.cdf(scores[output][row])));
      return new OneOfMany(output, others);
    };
  }

  private final class OneOfMany implements Slope {
    private final int output;
    private final double[] others;

    OneOfMany(int output, double[] others) {
      this.output = output;
      this.others = others;
    }

    @Override
    public void derivatives(
        int from, int to, double[] scores, double[] gradients, double[] curvatures) {
      for (int row = from; row < to; row++) {
        double mass = Probit.cdf(scores[row]);
        double probability = mass / (mass + others[row]);
        double residual = (labels.of(row) == output ? 1 : 0) - probability;
        double ratio = Probit.fastRatio(scores[row]);
        gradients[row] = ratio * residual;
        curvatures[row] =
            Probit.curvature(scores[row], ratio) * residual
                + ratio * ratio * probability * (1 - probability);
      }
    }

    /** Leaves out log Φ of another class's row, which this output cannot change. */
    @Override
    public double value(int row, double score) {
      double own = labels.of(row) == output ? Probit.logCdf(score) : 0;
      return Math.log(Probit.cdf(score) + others[row]) - own;
    }
  }
}
