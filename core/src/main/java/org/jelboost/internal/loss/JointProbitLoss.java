package org.jelboost.internal.loss;

import java.util.Arrays;

/**
 * −log p of the row's class, with p_j = Φ(f_j) / Σ Φ(f_k), for three classes or more. The negative
 * gradient is λ(f_j)(y_j − p_j). Within a round each output sees the others as the round found
 * them.
 */
public final class JointProbitLoss extends ClassLoss {
  /** Keeps a quotient defined when every Φ underflows. */
  private static final double LEAST_MASS = 1e-300;

  public JointProbitLoss(double[] targets, int classCount) {
    super(targets, classCount, Link.PROBIT);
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
        double residual = (classOfRow[row] == output ? 1 : 0) - probability;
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
      double own = classOfRow[row] == output ? Probit.logCdf(score) : 0;
      return Math.log(Probit.cdf(score) + others[row]) - own;
    }
  }
}
