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
import org.jelboost.internal.loss.TargetScale;

/**
 * Finishes a quantile model. Flexible fits cover too little, so each level gets its {@link
 * Recalibration} from the held-out rows, if there are any. The same rows set the widths of
 * intervals.
 */
public final class Conformal {
  private Conformal() {}

  public static QuantileParts apply(
      String learner, Outcome outcome, TrainingData data, List<Double> levels, TargetScale scale) {
    RowScores scores = outcome.scores();
    Cells allTargets = data.table.target();
    double[] targets =
        Arrays.stream(scores.rows()).mapToDouble(allTargets::get).map(scale::score).toArray();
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
      Recalibration line =
          scores.heldOut()
              ? Recalibration.of(
                  new Recalibration.Rows(targets, predicted, weights, groups, levels.get(output)),
                  scale)
              : Recalibration.NONE;
      shifted.add(fitted.outputs().get(output).times(line.factor()).plus(line.shift()));
      Arrays.setAll(lows, i -> Math.min(lows[i], line.apply(predicted[i])));
      Arrays.setAll(highs, i -> Math.max(highs[i], line.apply(predicted[i])));
    }

    return new QuantileParts(
        learner,
        fitted.with(shifted),
        levels,
        IntervalWidths.of(targets, lows, highs, weights, groups),
        scale,
        targets.length);
  }
}
