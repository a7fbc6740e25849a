package org.jelboost.internal.loss;

import java.util.Arrays;

/** The class of every row, numbered from 0, as the two-class problems that a classifier solves. */
public final class Labels {
  private final int[] classOfRow;
  private final int classCount;

  /** The labels whose classes are these whole numbers. */
  public Labels(double[] classOfRow, int classCount) {
    this.classOfRow = Arrays.stream(classOfRow).mapToInt(label -> (int) label).toArray();
    this.classCount = classCount;
  }

  int outputs() {
    return Link.outputsFor(classCount);
  }

  int of(int row) {
    return classOfRow[row];
  }

  /** The class that an output scores against the rest. */
  int positiveClass(int output) {
    return classCount == 2 ? 1 : output;
  }

  /** +1 if the row is of class {@code positive}, else −1, without a branch to mispredict. */
  int sign(int row, int positive) {
    return (((classOfRow[row] ^ positive) - 1) >>> 31 << 1) - 1;
  }

  /** The share of an output's class, kept off 0 and 1 by half a row on either side. */
  double prior(int output, Targets targets) {
    int positive = positiveClass(output);
    return targets.sum(0.5, label -> label == positive ? 1 : 0) / targets.sum(1, label -> 1);
  }
}
