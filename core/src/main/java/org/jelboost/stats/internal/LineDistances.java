package org.jelboost.stats.internal;

/**
 * The distance |x − x′|, by two sweeps over the sorted rows. Only gaps are added, so nothing
 * cancels far from 0.
 */
record LineDistances(Ranks ranks) implements Distances {
  @Override
  public double[] sums() {
    return sumsOf(new int[ranks.rowCount()], 1);
  }

  @Override
  public double[] sumsWithin(int[] classes, int classCount) {
    return sumsOf(ranks.inOrder(classes), classCount);
  }

  private double[] sumsOf(int[] classesInOrder, int classCount) {
    double[] sums = new double[classesInOrder.length];
    sweep(classesInOrder, classCount, 1, sums);
    sweep(classesInOrder, classCount, -1, sums);
    return ranks.byRow(sums);
  }

  /** Adds each position's distances to the cases of its class that the sweep has passed. */
  private void sweep(int[] classes, int classCount, int step, double[] sums) {
    double[] passed = new double[classCount];
    double[] lastValue = new double[classCount];
    double[] lastSum = new double[classCount];
    for (int done = 0; done < sums.length; done++) {
      int at = step > 0 ? done : sums.length - 1 - done;
      int own = classes[at];
      lastSum[own] += passed[own] * Math.abs(ranks.valueAt(at) - lastValue[own]);
      lastValue[own] = ranks.valueAt(at);
      passed[own] += ranks.countAt(at);
      sums[at] += lastSum[own];
    }
  }
}
