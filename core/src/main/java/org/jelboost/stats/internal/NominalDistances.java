package org.jelboost.stats.internal;

/** A row's sum is the number of cases that do not share its category. */
record NominalDistances(Ranks ranks) implements Distances {
  @Override
  public double[] sums() {
    return sumsWithin(new int[ranks.rowCount()], 1);
  }

  @Override
  public double[] sumsWithin(int[] classes, int classCount) {
    double[] others = new double[classCount];
    for (int row = 0; row < classes.length; row++) {
      others[classes[row]] += ranks.count(row);
    }
    double[] sums = new double[classes.length];
    for (int group = 0; group < ranks.groupCount(); group++) {
      add(group, -1, classes, others);
      for (int at = ranks.start(group); at < ranks.start(group + 1); at++) {
        sums[ranks.rowAt(at)] = others[classes[ranks.rowAt(at)]];
      }
      add(group, 1, classes, others);
    }
    return sums;
  }

  private void add(int group, int sign, int[] classes, double[] sizes) {
    for (int at = ranks.start(group); at < ranks.start(group + 1); at++) {
      sizes[classes[ranks.rowAt(at)]] += sign * ranks.count(ranks.rowAt(at));
    }
  }
}
