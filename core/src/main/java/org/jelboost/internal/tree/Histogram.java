package org.jelboost.internal.tree;

import java.util.Arrays;

/** A node's exact sums of gradients and weights for every bin of every dense column. */
final class Histogram {
  static final int GROUP_SLOTS = BinnedTable.GROUP_SIZE * ColumnBins.SLOTS;

  private final long[][] gradients;
  private final long[][] weights;

  Histogram(int groups) {
    this.gradients = new long[groups][GROUP_SLOTS];
    this.weights = new long[groups][GROUP_SLOTS];
  }

  void clear(int group) {
    Arrays.fill(gradients[group], 0);
    Arrays.fill(weights[group], 0);
  }

  /** Adds a block's packed sums. Threads may call this at once. */
  void add(int group, long[] packed) {
    long[] gradient = gradients[group];
    long[] weight = weights[group];
    synchronized (gradient) {
      for (int slot = 0; slot < GROUP_SLOTS; slot++) {
        gradient[slot] += PackedGradients.gradientOf(packed[slot]);
        weight[slot] += PackedGradients.weightOf(packed[slot]);
      }
    }
  }

  void subtract(int group, Histogram other) {
    subtract(gradients[group], other.gradients[group]);
    subtract(weights[group], other.weights[group]);
  }

  private static void subtract(long[] sums, long[] part) {
    for (int slot = 0; slot < GROUP_SLOTS; slot++) {
      sums[slot] -= part[slot];
    }
  }

  void loadColumn(int group, int lane, int binCount, OccupiedBins into) {
    into.load(gradients[group], weights[group], lane * ColumnBins.SLOTS, binCount);
  }
}
