package org.jelboost.internal.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.IntervalWidths;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.holdout.Worth;
import org.jelboost.internal.loss.Residuals;

/**
 * Finishes a quantile model. Flexible fits cover too little, so each level τ is shifted by the τ
 * quantile of its held-out residuals, if there are any. The same rows set the widths of intervals.
 */
public final class Conformal {
  private Conformal() {}

  public static QuantileParts apply(
      String learner, Outcome outcome, TrainingData data, List<Double> levels) {
    RowScores scores = outcome.scores();
    Cells allTargets = data.table.target();
    double[] targets = Arrays.stream(scores.rows()).mapToDouble(allTargets::get).toArray();
    double[] weights = Arrays.stream(scores.rows()).mapToDouble(data::weight).toArray();
    int[] groups = data.table.design().select(scores.rows()).groups();
    double[] lows = new double[targets.length];
    double[] highs = new double[targets.length];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    Ensemble fitted = outcome.ensemble();
    List<AdditiveFunction> shifted = new ArrayList<>();
    for (int output = 0; output < levels.size(); output++) {
      double[] predicted = scores.byOutput()[output];
      double shift =
          scores.heldOut() ? shift(targets, predicted, weights, groups, levels.get(output)) : 0;
      shifted.add(fitted.outputs().get(output).plus(shift));
      Arrays.setAll(lows, i -> Math.min(lows[i], predicted[i] + shift));
      Arrays.setAll(highs, i -> Math.max(highs[i], predicted[i] + shift));
    }

    return new QuantileParts(
        learner,
        fitted.with(shifted),
        levels,
        IntervalWidths.of(targets, lows, highs, weights, groups));
  }

  private static double shift(
      double[] targets, double[] predicted, double[] weights, int[] groups, double level) {
    double[] residuals = new double[targets.length];
    Arrays.setAll(residuals, i -> targets[i] - predicted[i]);
    double share = Worth.shareCovering(level, Worth.of(residuals, groups));
    return Residuals.quantile(residuals, weights, share);
  }
}
