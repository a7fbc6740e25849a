package org.jelboost.stats.internal;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;

/**
 * The mean of a symmetric kernel over the pairs of distinct cases within each class, which is a
 * U-statistic, with its jackknife pseudo-values. Under a study design the two of a pair are of
 * distinct {@linkplain Sampling units}, since those of one unit are more alike than strangers.
 */
public final class PairMeans {
  /** The cases that a class needs for its pseudo-values. One fewer gives the mean alone. */
  public static final int LEAST_CASES = 3;

  /** A kernel that is 0 for a row and itself. */
  @FunctionalInterface
  interface Kernel {
    /** For each row, the kernel's sum over the cases of its own part. */
    double[] sumsWithin(int[] parts, int partCount);
  }

  private final double[] rowSums;
  private final int[] classes;
  private final double[] sizes;
  private final double[] totals;

  /** The weight of each row's unit within its class; empty if each case is a unit. */
  private final double[] unitWeights;

  /** By class, the number of units and the weight of the ordered pairs, under a design. */
  private final double[] units;

  private final double[] pairs;

  private PairMeans(
      double[] rowSums, double[] counts, int[] classes, double[] units, double[] unitWeights) {
    this.rowSums = rowSums;
    this.classes = classes;
    this.units = units;
    this.unitWeights = unitWeights;
    sizes = new double[units.length];
    totals = new double[units.length];
    pairs = new double[units.length];
    for (int row = 0; row < classes.length; row++) {
      sizes[classes[row]] += counts[row];
      totals[classes[row]] += counts[row] * rowSums[row];
    }
    for (int row = 0; row < unitWeights.length; row++) {
      pairs[classes[row]] += counts[row] * partners(row);
    }
  }

  /** From each row's sum of the kernel over the other cases of its class. */
  static PairMeans within(
      double[] rowSums, CompleteRows rows, int[] classes, int classCount, Kernel kernel) {
    Sampling sampling = rows.sampling();
    double[] counts = rows.counts();
    if (sampling.drawsCases()) {
      return new PairMeans(rowSums, counts, classes, new double[classCount], new double[0]);
    }
    double[] units = sampling.partsIn(classes, classCount);
    if (!sampling.design().hasGroups()) {
      return new PairMeans(rowSums, counts, classes, units, counts);
    }
    int[] parts = sampling.partOfRow(classes);
    int partCount = (int) Arrays.stream(units).sum();
    double[] toStrangers = Matrices.step(rowSums, -1, kernel.sumsWithin(parts, partCount));
    return new PairMeans(
        toStrangers, counts, classes, units, weightsOfParts(parts, partCount, counts));
  }

  /** For each row, the sum of the counts in its part. */
  static double[] weightsOfParts(int[] parts, int partCount, double[] counts) {
    double[] weights = new double[partCount];
    for (int row = 0; row < parts.length; row++) {
      weights[parts[row]] += counts[row];
    }
    return Vectors.gather(weights, parts);
  }

  /** The pseudo-values when all rows are independent cases of one class. */
  public static double[] pseudoValues(double[] rowSums, double[] counts) {
    return new PairMeans(rowSums, counts, new int[counts.length], new double[1], new double[0])
        .pseudoValues();
  }

  /** The pseudo-values when all rows are of one class. */
  static double[] pseudoValues(double[] rowSums, CompleteRows rows, Kernel kernel) {
    return within(rowSums, rows, new int[rows.size()], 1, kernel).pseudoValues();
  }

  /**
   * For each row, (2R − nU) / (n − 2), where R is its sum and n and U are those of its class. They
   * average U. A class of two has none, and gets U itself so that its average still holds.
   */
  public double[] pseudoValues() {
    double[] means = Vectors.of(sizes.length, this::mean);
    double[] values = new double[classes.length];
    for (int row = 0; row < values.length; row++) {
      double n = sizes[classes[row]];
      double mean = means[classes[row]];
      values[row] =
          unitWeights.length > 0
              ? pseudoValueInUnit(row, mean)
              : n < LEAST_CASES ? mean : (2 * rowSums[row] - n * mean) / (n - 2);
    }
    return values;
  }

  /** The same for units of any weight; it is that formula if they are single rows of weight 1. */
  private double pseudoValueInUnit(int row, double mean) {
    int label = classes[row];
    double influence = 2 * (rowSums[row] - mean * partners(row)) * (sizes[label] / pairs[label]);
    return units[label] < LEAST_CASES
        ? mean
        : mean + influence * (units[label] - 1) / (units[label] - 2);
  }

  /** The weight of the rows that pair with this one. */
  private double partners(int row) {
    return sizes[classes[row]] - unitWeights[row];
  }

  /** NaN for a class of one unit. */
  public double mean(int label) {
    if (unitWeights.length > 0) {
      return units[label] < 2 ? Double.NaN : totals[label] / pairs[label];
    }
    return totals[label] / sizes[label] / (sizes[label] - 1);
  }

  /** The number of cases in a class. */
  public double size(int label) {
    return sizes[label];
  }

  /** The number of units in a class. */
  double units(int label) {
    return unitWeights.length > 0 ? units[label] : sizes[label];
  }
}
