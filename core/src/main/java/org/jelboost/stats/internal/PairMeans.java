package org.jelboost.stats.internal;

/**
 * The mean of a symmetric kernel over the pairs of distinct cases within each class, which is a
 * U-statistic, with its jackknife pseudo-values.
 */
public final class PairMeans {
  /** The cases that a class needs for its pseudo-values. One fewer gives the mean alone. */
  public static final int LEAST_CASES = 3;

  private final double[] rowSums;
  private final int[] classes;
  private final double[] sizes;
  private final double[] totals;

  /** From each row's sum of the kernel over the other cases of its class. */
  PairMeans(double[] rowSums, double[] counts, int[] classes, int classCount) {
    this.rowSums = rowSums;
    this.classes = classes;
    sizes = new double[classCount];
    totals = new double[classCount];
    for (int row = 0; row < classes.length; row++) {
      sizes[classes[row]] += counts[row];
      totals[classes[row]] += counts[row] * rowSums[row];
    }
  }

  /** The pseudo-values when all rows are of one class. */
  public static double[] pseudoValues(double[] rowSums, double[] counts) {
    return new PairMeans(rowSums, counts, new int[counts.length], 1).pseudoValues();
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
      values[row] = n < LEAST_CASES ? mean : (2 * rowSums[row] - n * mean) / (n - 2);
    }
    return values;
  }

  public double mean(int label) {
    return totals[label] / sizes[label] / (sizes[label] - 1);
  }

  /** The number of cases in a class. */
  public double size(int label) {
    return sizes[label];
  }
}
