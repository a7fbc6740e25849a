package org.jelboost.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a node's best split among the columns offered to it: the one with the largest sum over both
 * sides of G² / (H + l2). Of equally good splits the first wins.
 */
final class SplitFinder {
  /** Keeps rounding error from splitting a node whose rows all want the same value. */
  private static final double LEAST_RELATIVE_GAIN = 1e-12;

  private static final int[] NO_BINS = {};

  private final SplitRules rules;
  private final Node node;
  private final double l2;
  private final long minLeafWeight;
  private final long nodeGradient;
  private final long nodeWeight;
  private final int window;
  private double bestScore;
  private @Nullable Split best;

  SplitFinder(SplitRules rules, Node node) {
    this.rules = rules;
    this.node = node;
    this.window = rules.windowOf(node);
    this.l2 = rules.l2();
    this.minLeafWeight = rules.minLeafWeight();
    this.nodeGradient = node.gradient;
    this.nodeWeight = node.weight;
    double unsplit = rules.score(node, node.gradient, node.weight);
    this.bestScore =
        unsplit * (1 + Math.copySign(LEAST_RELATIVE_GAIN, unsplit)) + rules.minGain(node);
  }

  @Nullable Split best() {
    return best;
  }

  Node node() {
    return node;
  }

  /** Lists the indexes of a group's columns that this node may choose from, and counts them. */
  int listOpen(ColumnGroup group, int[] indexes) {
    return rules.listOpen(group.firstColumn, group.columns.size(), window, indexes);
  }

  /**
   * Whether a leaf made of some of a column's bins could beat the best split. Most sparse columns
   * have too few rows for that.
   *
   * @param rising the sum of those bins' gradients that are positive
   * @param falling the sum of the negative ones
   * @param weight the sum of their weights
   */
  boolean mayGainFrom(long rising, long falling, long weight) {
    if (weight < minLeafWeight) {
      return false;
    }
    // Neither side can be lighter than these, and the score is convex in the leaf's gradient.
    double leaf = (double) minLeafWeight + l2;
    double rest = (double) Math.max(minLeafWeight, nodeWeight - weight) + l2;
    double bar = bestScore * (1 - LEAST_RELATIVE_GAIN) * leaf * rest;
    return numerator(rising, leaf, rest) > bar || numerator(falling, leaf, rest) > bar;
  }

  /** A split's score times both of its divisors. */
  private double numerator(long leftGradient, double leftDivisor, double rightDivisor) {
    double left = (double) leftGradient;
    double right = (double) nodeGradient - left;
    return left * left * rightDivisor + right * right * leftDivisor;
  }

  void offer(int column, ColumnBins bins, OccupiedBins histogram) {
    if (rules.monotone().bars(bins.feature())) {
      return;
    }
    if (bins.isNominal()) {
      histogram.sortByMean(l2);
    } else if (rules.cutsAtRandom() && histogram.size > 2) {
      histogram.mergeAround(rules.randomCut(node, column, histogram.size - 1));
    }
    scan(column, bins, histogram, false);
    if (histogram.missingWeight > 0) {
      scan(column, bins, histogram, true);
    }
  }

  private void scan(int column, ColumnBins bins, OccupiedBins histogram, boolean missingLeft) {
    long[] gradients = histogram.gradients;
    long[] weights = histogram.weights;
    long leftGradient = missingLeft ? histogram.missingGradient : 0;
    long leftWeight = missingLeft ? histogram.missingWeight : 0;
    long heaviestLeft = nodeWeight - minLeafWeight;
    double charge = bins.isNominal() ? rules.chargeForLevels(histogram.size) : 0;
    double score = bestScore + charge;
    int last = -1;
    int sign = rules.monotone().signOf(bins.feature());
    boolean free = sign == 0 && !node.isBounded();
    for (int i = 0; i < histogram.size; i++) {
      leftGradient += gradients[i];
      leftWeight += weights[i];
      double leftDivisor = (double) leftWeight + l2;
      double rightDivisor = (double) (nodeWeight - leftWeight) + l2;
      // Comparing across a common denominator saves two divisions a bin.
      double numerator = numerator(leftGradient, leftDivisor, rightDivisor);
      double denominator = leftDivisor * rightDivisor;
      if (numerator > score * denominator
          && leftWeight >= minLeafWeight
          && leftWeight <= heaviestLeft) {
        // After the last bin only the missing cells are left, and they have no place in an order.
        double allowed =
            free
                ? numerator / denominator
                : constrained(leftGradient, leftWeight, i + 1 < histogram.size ? sign : 0);
        if (free || allowed > score) {
          score = allowed;
          last = i;
        }
      }
    }
    if (last >= 0 && score - charge > bestScore) {
      bestScore = score - charge;
      best = splitAfter(last, column, bins, histogram, missingLeft);
    }
  }

  /** A split's score within the node's bounds, which is never above its free score. */
  private double constrained(long leftGradient, long leftWeight, int sign) {
    long rightGradient = nodeGradient - leftGradient;
    long rightWeight = nodeWeight - leftWeight;
    double rise =
        rules.value(node, rightGradient, rightWeight) - rules.value(node, leftGradient, leftWeight);
    return sign * rise < 0
        ? Double.NEGATIVE_INFINITY
        : rules.score(node, leftGradient, leftWeight)
            + rules.score(node, rightGradient, rightWeight);
  }

  private Split splitAfter(
      int last, int column, ColumnBins bins, OccupiedBins histogram, boolean missingAdded) {
    long gradient = missingAdded ? histogram.missingGradient : 0;
    long weight = missingAdded ? histogram.missingWeight : 0;
    for (int i = 0; i <= last; i++) {
      gradient += histogram.gradients[i];
      weight += histogram.weights[i];
    }
    // With no missing cell to learn from, they follow the majority.
    boolean missingLeft = histogram.missingWeight > 0 ? missingAdded : 2 * weight >= nodeWeight;
    int[] order = histogram.bins;
    if (bins.isNominal()) {
      int[] otherSide =
          missingLeft
              ? Arrays.copyOfRange(order, last + 1, histogram.size)
              : Arrays.copyOf(order, last + 1);
      return new Split(column, bestScore, gradient, weight, missingLeft, 0, otherSide);
    }
    // Bins without rows in this node are shared evenly between the sides.
    int lastLeftBin =
        last + 1 < histogram.size ? (order[last] + order[last + 1] - 1) / 2 : bins.count() - 1;
    return new Split(column, bestScore, gradient, weight, missingLeft, lastLeftBin, NO_BINS);
  }
}
