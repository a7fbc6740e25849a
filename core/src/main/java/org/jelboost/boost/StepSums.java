package org.jelboost.boost;

import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.Slope;

/**
 * The passes of a {@link StepSearch} over rows in memory. Each gives the loss's negative first and
 * its second derivative in a step.
 */
final class StepSums {
  /** An output's scores, with the weights of their rows and the slope of their loss. */
  static final class Position {
    private final double[] scores;
    private final double[] weights;
    private final Slope slope;

    Position(double[] scores, double[] weights, Slope slope) {
      this.scores = scores;
      this.weights = weights;
      this.slope = slope;
    }
  }

  private final double[] gradients;
  private final double[] curvatures;
  private final double[] trial;
  private final Workers workers;

  /** Borrows the arrays for the gradients and curvatures, overwriting them in every pass. */
  StepSums(double[] gradients, double[] curvatures, Workers workers) {
    this.gradients = gradients;
    this.curvatures = curvatures;
    this.trial = new double[gradients.length];
    this.workers = workers;
  }

  double[] along(Direction direction, double scale, double step, Position at) {
    return workers.sumBlocks(
        trial.length,
        2,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            trial[row] = at.scores[row] + step * (scale * direction.at(row));
          }
          at.slope.derivatives(from, to, trial, gradients, curvatures);
          double first = 0;
          double second = 0;
          for (int row = from; row < to; row++) {
            double length = scale * direction.at(row);
            first += at.weights[row] * length * gradients[row];
            second += at.weights[row] * length * length * curvatures[row];
          }
          return new double[] {first, second};
        });
  }

  /** The two for each node in turn. */
  double[] byLeaf(char[] leafOfRow, double[] steps, Position at) {
    return workers.sumBlocks(
        trial.length, 2 * steps.length, (from, to) -> byLeaf(leafOfRow, steps, at, from, to));
  }

  private double[] byLeaf(char[] leafOfRow, double[] steps, Position at, int from, int to) {
    for (int row = from; row < to; row++) {
      trial[row] = at.scores[row] + steps[leafOfRow[row]];
    }
    at.slope.derivatives(from, to, trial, gradients, curvatures);
    double[] sums = new double[2 * steps.length];
    for (int row = from; row < to; row++) {
      int place = 2 * leafOfRow[row];
      sums[place] += at.weights[row] * gradients[row];
      sums[place + 1] += at.weights[row] * curvatures[row];
    }
    return sums;
  }
}
