package org.jelboost.internal.tree;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.internal.Seeds;

/** A tree's limits in the fixed-point units of its round, and the columns open to each node. */
final class SplitRules {
  private final double l2;
  private final long minLeafWeight;
  private final long seed;
  private final int columnsPerNode;

  /** The columns in random order; each node takes a window of it. Empty if nodes take all. */
  private final int[] placeOfColumn;

  SplitRules(TreeShape shape, double weightScale, int columnCount, long seed) {
    this.l2 = shape.l2() * weightScale;
    this.minLeafWeight = Math.max(1, (long) Math.ceil(shape.minLeafWeight() * weightScale));
    this.seed = seed;
    this.columnsPerNode = (int) Math.ceil(shape.columnShare() * columnCount);
    this.placeOfColumn =
        IntStream.range(0, columnsPerNode < columnCount ? columnCount : 0).toArray();
    ArraySampler.shuffle(Seeds.stream(seed), placeOfColumn);
  }

  double l2() {
    return l2;
  }

  long minLeafWeight() {
    return minLeafWeight;
  }

  boolean canSplit(Node node) {
    return node.weight / 2 >= minLeafWeight;
  }

  double unsplitScore(Node node) {
    return (double) node.gradient * (double) node.gradient / (node.weight + l2);
  }

  /** Where the window of a node's columns starts. */
  int windowOf(Node node) {
    return (int) (Seeds.uniform(~seed, node.id) * placeOfColumn.length);
  }

  boolean isOpen(int column, int window) {
    if (placeOfColumn.length == 0) {
      return true;
    }
    int place = placeOfColumn[column] - window;
    return (place < 0 ? place + placeOfColumn.length : place) < columnsPerNode;
  }
}
