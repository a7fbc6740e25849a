package org.jelboost.boost;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.Slope;

/**
 * Finds the steps that minimise the loss: one along a whole weak model, or one for each leaf of a
 * tree. Each pass over the rows advances every search by a Newton step, kept inside a bracket.
 */
final class StepSearch {
  private static final int MOST_PASSES = 40;
  private static final int ROWS_PER_TASK = 8192;
  private static final double LINE_ACCURACY = 1e-6;

  /** In units of the scores. Newton converges fast, so the error left is far smaller. */
  private static final double LEAF_ACCURACY = 0.05;

  /** Caps the vote of a perfect weak classifier at about 11.9. */
  private static final double LARGEST_EDGE = 1 - 1e-10;

  private final double[] weights;
  private final double[] gradients;
  private final double[] curvatures;
  private final double[] trial;
  private final Workers workers;

  /** Borrows the arrays for the gradients and curvatures, overwriting them in every search. */
  StepSearch(double[] weights, double[] gradients, double[] curvatures, Workers workers) {
    this.weights = weights;
    this.gradients = gradients;
    this.curvatures = curvatures;
    this.trial = new double[weights.length];
    this.workers = workers;
  }

  double along(Direction direction, Slope slope, double[] scores) {
    double largest = 0;
    for (int row = 0; row < scores.length; row++) {
      largest = Math.max(largest, Math.abs(direction.at(row)));
    }
    if (largest < Double.MIN_NORMAL) {
      return 0;
    }
    double shrink = 1 / largest;
    Groups all = new Groups(1, row -> 0, row -> shrink * direction.at(row));
    return shrink * minimise(all, slope, scores, LINE_ACCURACY)[0];
  }

  Direction perLeaf(Direction.OfTree tree, Slope slope, double[] scores) {
    Groups leaves = new Groups(tree.tree.nodes().size(), row -> tree.leafOfRow[row], row -> 1);
    return new Direction.OfTree(
        tree.tree, tree.leafOfRow, minimise(leaves, slope, scores, LEAF_ACCURACY));
  }

  /**
   * AdaBoost's β = ½ log(right / wrong) for a direction of ±1. Under an exponential loss the
   * gradient along it is right − wrong, and the curvature is right + wrong.
   */
  double vote(Direction direction, Slope slope, double[] scores) {
    double[] sums = sums(new Groups(1, row -> 0, direction::at), slope, scores, new double[1]);
    double edge = sums[1] > 0 ? sums[0] / sums[1] : 0;
    double capped = Math.max(-LARGEST_EDGE, Math.min(LARGEST_EDGE, edge));
    return Math.log((1 + capped) / (1 - capped)) / 2;
  }

  /** Each row moves by its group's step times its own length. */
  private record Groups(int count, IntUnaryOperator groupOf, IntToDoubleFunction lengthOf) {}

  private double[] minimise(Groups groups, Slope slope, double[] scores, double accuracy) {
    Bracket[] brackets = new Bracket[groups.count];
    Arrays.setAll(brackets, group -> new Bracket(slope.unit()));
    double[] steps = new double[groups.count];
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] sums = sums(groups, slope, scores, steps);
      double largestMove = 0;
      for (int group = 0; group < steps.length; group++) {
        double next = brackets[group].next(steps[group], sums[2 * group], sums[2 * group + 1]);
        largestMove = Math.max(largestMove, Math.abs(next - steps[group]));
        steps[group] = next;
      }
      if (largestMove <= accuracy * slope.unit()) {
        break;
      }
    }
    return steps;
  }

  /** For each group in turn, the negative first and the second derivative in its step. */
  private double[] sums(Groups groups, Slope slope, double[] scores, double[] steps) {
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

  /** The interval known to hold one minimum. */
  private static final class Bracket {
    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;

    /** The longest move allowed. It doubles when used, as a flat loss gives Newton no guidance. */
    private double reach;

    Bracket(double reach) {
      this.reach = reach;
    }

    double next(double step, double gradient, double curvature) {
      if (gradient == 0) {
        return step;
      }
      if (gradient > 0) {
        low = step;
      } else {
        high = step;
      }
      double move = gradient / curvature;
      if (!(curvature > 0 && Math.abs(move) <= reach)) {
        move = Math.copySign(reach, gradient);
        reach *= 2;
      }
      double next = step + move;
      return (next > low && next < high) || next == step ? next : low / 2 + high / 2;
    }
  }
}
