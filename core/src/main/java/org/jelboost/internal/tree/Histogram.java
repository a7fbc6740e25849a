package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A node's exact sums of gradients and weights for every bin of every column, by group. */
final class Histogram implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[][] sums;

  Histogram(List<ColumnGroup> groups) {
    this.sums =
        groups.stream().map(group -> new long[group.histogramLength()]).toArray(long[][]::new);
  }

  long[] of(int group) {
    return sums[group];
  }

  void clear() {
    for (long[] group : sums) {
      Arrays.fill(group, 0);
    }
  }

  void add(Histogram other) {
    for (int group = 0; group < sums.length; group++) {
      for (int slot = 0; slot < sums[group].length; slot++) {
        sums[group][slot] += other.sums[group][slot];
      }
    }
  }

  void subtract(int group, Histogram other) {
    long[] whole = sums[group];
    long[] part = other.sums[group];
    for (int slot = 0; slot < whole.length; slot++) {
      whole[slot] -= part[slot];
    }
  }
}
