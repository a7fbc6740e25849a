package org.jelboost.internal.tree;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.internal.Seeds;

/** A tree's limits in the fixed-point units of its round, and its random choices. */
final class SplitRules {
  /** An interaction can hide behind splits that gain nothing alone, so the first ones are free. */
  private static final int FREE_LEVELS = 2;

  private static final double NOISE_PER_LEVEL = 2;

  private final double l2;
  private final long minLeafWeight;
  private final double minGain;
  private final double chargePerLevel;
  private final boolean cutsAtRandom;
  private final long seed;
  private final Monotone monotone;
  private final int columnsPerNode;

  /** The columns in random order; each node takes a window of it. Empty if nodes take all. */
  private final int[] placeOfColumn;

  SplitRules(TreeShape shape, GradientTotals gradients, int columnCount, long seed) {
    this.l2 = shape.l2() * gradients.weightScale();
    this.minLeafWeight =
        Math.max(1, (long) Math.ceil(shape.minLeafWeight() * gradients.weightScale()));
    this.minGain = shape.minGain() * gradients.gainOfNoise();
    this.chargePerLevel = shape.minGain() > 0 ? NOISE_PER_LEVEL * gradients.gainOfNoise() : 0;
    this.cutsAtRandom = Seeds.uniform(~seed, -1) < shape.randomCuts();
    this.seed = seed;
    this.monotone = shape.monotone();
    this.columnsPerNode = (int) Math.ceil(shape.columnShare() * columnCount);
    this.placeOfColumn =
        IntStream.range(0, columnsPerNode < columnCount ? columnCount : 0).toArray();
    ArraySampler.shuffle(Seeds.stream(seed), placeOfColumn);
  }

  double l2() {
    return l2;
  }

  Monotone monotone() {
    return monotone;
  }

  long minLeafWeight() {
    return minLeafWeight;
  }

  double minGain(Node node) {
    return node.depth < FREE_LEVELS ? 0 : minGain;
  }

  /** The best subset of many levels gains much by chance alone; this outweighs it. */
  double chargeForLevels(int levels) {
    return chargePerLevel * Math.max(0, levels - 2);
  }

  boolean canSplit(Node node) {
    return node.weight / 2 >= minLeafWeight;
  }

  /** The best value for a leaf with these sums, within the bounds of {@code node}. */
  double value(Node node, long gradient, long weight) {
    return Math.max(node.least, Math.min(node.most, gradient / (weight + l2)));
  }

  /** What such a leaf takes off the weighted squared error: G² / (H + l2) if it has no bounds. */
  double score(Node node, long gradient, long weight) {
    if (!node.isBounded()) {
      return (double) gradient * (double) gradient / (weight + l2);
    }
    double value = value(node, gradient, weight);
    return value * (2.0 * (double) gradient - value * (weight + l2));
  }

  boolean cutsAtRandom() {
    return cutsAtRandom;
  }

  /** Which of a column's {@code cuts} possible cuts a node tries. */
  int randomCut(Node node, int column, int cuts) {
    return (int) (Seeds.uniform(seed + node.id + 1, column) * cuts);
  }

  /** Where the window of a node's columns starts. */
  int windowOf(Node node) {
    return (int) (Seeds.uniform(~seed, node.id) * placeOfColumn.length);
  }

  /** Lists those of {@code count} columns that are in a window, counted from the first. */
  int listOpen(int firstColumn, int count, int window, int[] indexes) {
    if (placeOfColumn.length == 0) {
      for (int index = 0; index < count; index++) {
        indexes[index] = index;
      }
      return count;
    }
    int open = 0;
    for (int index = 0; index < count; index++) {
      int place = placeOfColumn[firstColumn + index] - window;
      place += placeOfColumn.length & (place >> 31);
      // Open columns are a random half, so a branch would be mispredicted for every other one.
      indexes[open] = index;
      open += (place - columnsPerNode) >>> 31;
    }
    return open;
  }
}
