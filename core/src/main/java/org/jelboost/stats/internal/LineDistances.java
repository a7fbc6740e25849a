package org.jelboost.stats.internal;

/** Two sweeps over the sorted rows. Only gaps are added, so nothing cancels far from 0. */
record LineDistances(Ranks ranks) implements Distances {
  @Override
  public double[] sums() {
    return sumsWithin(new int[ranks.rowCount()], 1);
  }

  @Override
  public double[] sumsWithin(int[] classes, int classCount) {
    int[] sorted = ranks.inOrder(classes);
    double[] counts = ranks.countsInOrder();
    double[] below = sweep(sorted, counts, classCount, 0, 1);
    double[] above = sweep(sorted, counts, classCount, ranks.groupCount() - 1, -1);
    double[] sums = new double[sorted.length];
    for (int at = 0; at < sums.length; at++) {
      sums[ranks.rowAt(at)] = below[at] + above[at];
    }
    return sums;
  }

  /** Each position's distances to the cases of its class that the sweep has passed. */
  private double[] sweep(int[] classes, double[] counts, int classCount, int first, int step) {
    double[] sums = new double[classes.length];
    double[] passed = new double[classCount];
    double[] lastLevel = new double[classCount];
    double[] lastSum = new double[classCount];
    for (int group = first; group >= 0 && group < ranks.groupCount(); group += step) {
      double level = ranks.level(group);
      for (int at = ranks.start(group); at < ranks.start(group + 1); at++) {
        int own = classes[at];
        lastSum[own] += passed[own] * Math.abs(level - lastLevel[own]);
        lastLevel[own] = level;
        passed[own] += counts[at];
        sums[at] = lastSum[own];
      }
    }
    return sums;
  }
}
