package org.jelboost.stats.internal;

/** The distance between categories: 0 if they are the same, else 1. */
record NominalDistances(Ranks ranks) implements Distances {
  @Override
  public double[] sums() {
    return sumsWithin(new int[ranks.rowCount()], 1);
  }

  @Override
  public double[] sumsWithin(int[] classes, int classCount) {
    int[] inOrder = ranks.inOrder(classes);
    double[] others = new double[classCount];
    add(0, inOrder.length, 1, inOrder, others);
    double[] sums = new double[inOrder.length];
    for (int group = 0; group < ranks.groupCount(); group++) {
      int from = ranks.start(group);
      int to = ranks.start(group + 1);
      add(from, to, -1, inOrder, others);
      for (int at = from; at < to; at++) {
        sums[at] = others[inOrder[at]];
      }
      add(from, to, 1, inOrder, others);
    }
    return ranks.byRow(sums);
  }

  private void add(int from, int to, int sign, int[] classes, double[] sizes) {
    for (int at = from; at < to; at++) {
      sizes[classes[at]] += sign * ranks.countAt(at);
    }
  }
}
