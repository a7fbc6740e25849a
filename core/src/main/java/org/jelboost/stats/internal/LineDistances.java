package org.jelboost.stats.internal;

/** Two sweeps over the sorted rows. Only gaps are added, so nothing cancels far from 0. */
record LineDistances(Ranks ranks) implements Distances {
  @Override
  public double[] sums() {
    return sumsWithin(new int[ranks.rowCount()], 1);
  }

  @Override
  public double[] sumsWithin(int[] classes, int classCount) {
    double[] sums = new double[ranks.rowCount()];
    sweep(classes, classCount, 0, 1, sums);
    sweep(classes, classCount, ranks.groupCount() - 1, -1, sums);
    return sums;
  }

  /** Adds each row's distances to the cases that the sweep has passed. */
  private void sweep(int[] classes, int classCount, int first, int step, double[] sums) {
    double[] passed = new double[classCount];
    double[] lastLevel = new double[classCount];
    double[] lastSum = new double[classCount];
    for (int group = first; group >= 0 && group < ranks.groupCount(); group += step) {
      double level = ranks.level(group);
      for (int at = ranks.start(group); at < ranks.start(group + 1); at++) {
        int row = ranks.rowAt(at);
        int own = classes[row];
        lastSum[own] += passed[own] * Math.abs(level - lastLevel[own]);
        lastLevel[own] = level;
        passed[own] += ranks.count(row);
        sums[row] += lastSum[own];
      }
    }
  }
}
