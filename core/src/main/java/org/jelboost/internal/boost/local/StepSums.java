package org.jelboost.internal.boost.local;

import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.loss.Slope;

/**
 * The passes of a step search over rows in memory. Each gives the loss's negative first and its
 * second derivative in a step, and overwrites the last three arrays.
 */
@SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
record StepSums(
    double[] scores,
    double[] weights,
    Slope slope,
    double[] trial,
    double[] gradients,
    double[] curvatures,
    Workers workers) {
  double[] along(Direction direction, double scale, double step) {
    return workers.sumBlocks(
        trial.length,
        2,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            trial[row] = scores[row] + step * (scale * direction.at(row));
          }
          slope.derivatives(from, to, trial, gradients, curvatures);
          double first = 0;
          double second = 0;
          for (int row = from; row < to; row++) {
            double length = scale * direction.at(row);
            first += weights[row] * length * gradients[row];
            second += weights[row] * length * length * curvatures[row];
          }
          return new double[] {first, second};
        });
  }

  /** The two for each node in turn. */
  double[] byLeaf(char[] leafOfRow, double[] steps) {
    return workers.sumBlocks(
        trial.length, 2 * steps.length, (from, to) -> byLeaf(leafOfRow, steps, from, to));
  }

  private double[] byLeaf(char[] leafOfRow, double[] steps, int from, int to) {
    for (int row = from; row < to; row++) {
      trial[row] = scores[row] + steps[leafOfRow[row]];
    }
    slope.derivatives(from, to, trial, gradients, curvatures);
    double[] sums = new double[2 * steps.length];
    for (int row = from; row < to; row++) {
      int place = 2 * leafOfRow[row];
      sums[place] += weights[row] * gradients[row];
      sums[place + 1] += weights[row] * curvatures[row];
    }
    return sums;
  }
}
