package org.jelboost.internal.boost;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jelboost.internal.tree.Monotone;

/**
 * Finds the steps that minimise the loss: one along a whole weak model, or one for each leaf of a
 * tree. Each pass over the rows advances every search by a Newton step, kept inside a bracket.
 */
final class StepSearch {
  private static final int MOST_PASSES = 40;

  private static final double LINE_ACCURACY = 1e-6;

  /** The last move of a typical leaf, after shrinkage. Newton leaves a far smaller error. */
  private static final double LEAF_ACCURACY = 0.05;

  private static final double LARGEST_LAST_MOVE = 0.5;

  /** Caps the vote of a perfect weak classifier at about 11.9. */
  private static final double LARGEST_EDGE = 1 - 1e-10;

  private StepSearch() {}

  static double along(Direction direction, ScoredRows rows, double unit) {
    double largest = rows.largest(direction);
    if (largest < Double.MIN_NORMAL) {
      return 0;
    }
    double shrink = 1 / largest;
    return shrink
        * minimise(1, steps -> rows.lineSums(direction, shrink, steps[0]), unit, LINE_ACCURACY)[0];
  }

  static Direction perLeaf(
      Direction.OfTree tree, ScoredRows rows, double unit, double shrinkage, Monotone monotone) {
    double accuracy = Math.min(LARGEST_LAST_MOVE, LEAF_ACCURACY / shrinkage);
    double[] values =
        minimise(tree.values().length, steps -> rows.leafSums(tree, steps), unit, accuracy);
    return new Direction.OfTree(
        tree.tree(), tree.leafOfRow(), monotone.nearest(tree.tree(), values));
  }

  /**
   * AdaBoost's β = ½ log(right / wrong) for a direction of ±1. Under an exponential loss the
   * gradient along it is right − wrong, and the curvature is right + wrong.
   */
  static double vote(Direction direction, ScoredRows rows) {
    double[] sums = rows.lineSums(direction, 1, 0);
    double edge = sums[1] > 0 ? sums[0] / sums[1] : 0;
    double capped = Math.max(-LARGEST_EDGE, Math.min(LARGEST_EDGE, edge));
    return Math.log((1 + capped) / (1 - capped)) / 2;
  }

  /**
   * Searches until the mean move, weighted by the gain that each promises, is within {@code
   * accuracy} units.
   *
   * @param pass gives each group's negative first and second derivative at the given steps
   */
  private static double[] minimise(
      int groups, UnaryOperator<double[]> pass, double unit, double accuracy) {
    Bracket[] brackets = new Bracket[groups];
    Arrays.setAll(brackets, group -> new Bracket(unit));
    double[] steps = new double[groups];
    double meanMove = Double.POSITIVE_INFINITY;
    for (int passes = 0; passes < MOST_PASSES && meanMove > accuracy; passes++) {
      double[] sums = pass.apply(steps);
      double gains = 0;
      double weightedMoves = 0;
      for (int group = 0; group < groups; group++) {
        double next = brackets[group].next(steps[group], sums[2 * group], sums[2 * group + 1]);
        double move = Math.abs(next - steps[group]) / unit;
        double gain = move * Math.abs(sums[2 * group]);
        gains += gain;
        weightedMoves += gain * move;
        steps[group] = next;
      }
      meanMove = gains > 0 ? weightedMoves / gains : 0;
    }
    return steps;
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
