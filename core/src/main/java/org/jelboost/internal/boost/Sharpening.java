package org.jelboost.internal.boost;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.loss.Loss;

/**
 * Multiplies a classifier's scores by the one factor that suits its held-out rows best (temperature
 * scaling). Shrinkage and early stopping tend to leave probabilities too timid or too bold.
 */
public final class Sharpening {
  /** Pulls the factor towards 1 like a normal prior, so that a few rows cannot move it far. */
  private static final double PRIOR_SPREAD = 0.25;

  private static final double LEAST_FACTOR = 0.5;
  private static final double LARGEST_FACTOR = 2;
  private static final double ACCURACY = 0.005;

  private Sharpening() {}

  public static Ensemble apply(Outcome outcome, TrainingData data, Loss loss) {
    Ensemble ensemble = outcome.ensemble();
    if (!outcome.scores().heldOut() || ensemble.outputs().isEmpty()) {
      return ensemble;
    }
    DoubleUnaryOperator slope =
        factor ->
            cost(factor + ACCURACY, outcome.scores(), data, loss)
                - cost(factor - ACCURACY, outcome.scores(), data, loss);
    double factor;
    if (slope.applyAsDouble(LEAST_FACTOR) >= 0) {
      factor = LEAST_FACTOR;
    } else if (slope.applyAsDouble(LARGEST_FACTOR) <= 0) {
      factor = LARGEST_FACTOR;
    } else {
      factor = new BrentSolver(0, ACCURACY, 0).findRoot(slope, LEAST_FACTOR, 1, LARGEST_FACTOR);
    }
    return ensemble.with(ensemble.outputs().stream().map(output -> output.times(factor)).toList());
  }

  private static double cost(double factor, RowScores scores, TrainingData data, Loss loss) {
    return Math.pow((factor - 1) / PRIOR_SPREAD, 2) / 2 + scores.loss(factor, data, loss);
  }
}
