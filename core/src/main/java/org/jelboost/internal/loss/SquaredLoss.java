package org.jelboost.internal.loss;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jelboost.stats.internal.Vectors;

/**
 * ½r² of the residual r = z − f, where z is the target in standard units. Squares of the target
 * itself would overflow or vanish at scales that a double holds well. Held-out rows are judged by
 * r².
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SquaredLoss(double[] targets) implements Loss, Slope {
  /** The standard units of a target y: z = (y − centre) / scale. */
  public record Units(double centre, double scale) implements Loss.Recipe {
    /** The mean and standard deviation, for weights whose mean is 1. */
    public static Units of(double[] targets, IntToDoubleFunction weight) {
      int rows = targets.length;
      double first = targets[0];
      double largest = Arrays.stream(targets).map(y -> Math.abs(y - first)).max().orElseThrow();
      if (largest == 0) {
        return new Units(first, first == 0 ? 1 : Math.abs(first));
      }
      double[] shrunk = Vectors.of(rows, row -> (targets[row] - first) / largest);
      double mean = Vectors.sum(rows, row -> weight.applyAsDouble(row) * shrunk[row]) / rows;
      double variance =
          Vectors.sum(rows, row -> weight.applyAsDouble(row) * Math.pow(shrunk[row] - mean, 2))
              / rows;
      double deviation = largest * Math.sqrt(variance);
      return new Units(first + largest * mean, deviation > 0 ? deviation : largest);
    }

    @Override
    public Loss on(double[] targets) {
      return new SquaredLoss(Arrays.stream(targets).map(y -> (y - centre) / scale).toArray());
    }
  }

  @Override
  public int outputs() {
    return 1;
  }

  @Override
  public double target(int row) {
    return targets[row];
  }

  @Override
  public double bestConstant(int output, Targets all) {
    return all.sum(0, z -> z) / all.sum(0, z -> 1);
  }

  @Override
  public Slopes slopes(double[][] scores, double[] weights) {
    return (output, unit) -> this;
  }

  @Override
  public double heldOutLoss(int row, double[] scores) {
    return 2 * value(row, scores[0]);
  }

  @Override
  public void derivatives(
      int from, int to, double[] scores, double[] gradients, double[] curvatures) {
    for (int row = from; row < to; row++) {
      gradients[row] = targets[row] - scores[row];
    }
    Arrays.fill(curvatures, from, to, 1);
  }

  @Override
  public double value(int row, double score) {
    double residual = targets[row] - score;
    return residual * residual / 2;
  }
}
