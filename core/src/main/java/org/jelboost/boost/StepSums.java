package org.jelboost.boost;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.Slope;

/** One pass of a {@link StepSearch} over rows in memory. */
final class StepSums {
  private static final int ROWS_PER_TASK = 8192;

  /** Each row moves by its group's step times its own length. */
  record Groups(int count, IntUnaryOperator groupOf, IntToDoubleFunction lengthOf) {}

  private final double[] weights;
  private final double[] gradients;
  private final double[] curvatures;
  private final double[] trial;
  private final Workers workers;

  /** Borrows the arrays for the gradients and curvatures, overwriting them in every pass. */
  StepSums(double[] weights, double[] gradients, double[] curvatures, Workers workers) {
    this.weights = weights;
    this.gradients = gradients;
    this.curvatures = curvatures;
    this.trial = new double[weights.length];
    this.workers = workers;
  }

  /** For each group in turn, the negative first and the second derivative in its step. */
  double[] of(Groups groups, Slope slope, double[] scores, double[] steps) {
    double[][] parts = new double[(scores.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK][];
    workers.forEach(
        parts.length,
        (task, worker) -> {
          int from = task * ROWS_PER_TASK;
          int to = Math.min(scores.length, from + ROWS_PER_TASK);
          parts[task] = blockSums(groups, slope, scores, steps, from, to);
        });
    double[] sums = new double[2 * groups.count];
    for (double[] part : parts) {
      Arrays.setAll(sums, i -> sums[i] + part[i]);
    }
    return sums;
  }

  private double[] blockSums(
      Groups groups, Slope slope, double[] scores, double[] steps, int from, int to) {
    for (int row = from; row < to; row++) {
      trial[row] =
          scores[row] + steps[groups.groupOf.applyAsInt(row)] * groups.lengthOf.applyAsDouble(row);
    }
    slope.derivatives(from, to, trial, gradients, curvatures);
    double[] sums = new double[2 * groups.count];
    for (int row = from; row < to; row++) {
      int group = groups.groupOf.applyAsInt(row);
      double length = groups.lengthOf.applyAsDouble(row);
      sums[2 * group] += weights[row] * length * gradients[row];
      sums[2 * group + 1] += weights[row] * length * length * curvatures[row];
    }
    return sums;
  }
}
