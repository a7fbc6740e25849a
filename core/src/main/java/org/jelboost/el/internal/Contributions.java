package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An estimate with what each case adds to it: the case's pseudo-value or loss, in its class.
 *
 * @param weights 0 for a case that takes no part; only their ratios within a class matter
 * @param phantoms by class, the least and the greatest value that an unseen case could have, which
 *     may be infinite
 * @param aboutEstimate whether differences between the classes' means are part of the variance
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
public record Contributions(
    double estimate,
    double[] values,
    double[] weights,
    int[] classes,
    double[][] phantoms,
    boolean aboutEstimate)
    implements Serializable {

  /** The weighted mean of values that can lie from {@code least} to {@code most}. */
  public static Contributions ofMean(double[] values, double[] weights, double least, double most) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] > 0 ? weights[i] * values[i] : 0;
      total += weights[i];
    }
    return new Contributions(
        sum / total,
        values,
        weights,
        new int[values.length],
        new double[][] {{least, most}},
        false);
  }

  /** The same estimate and phantoms, with other cases. */
  Contributions withCases(double[] otherValues, double[] otherWeights, int[] otherClasses) {
    return new Contributions(
        estimate, otherValues, otherWeights, otherClasses, phantoms, aboutEstimate);
  }

  /** The same cases, with other values. */
  public Contributions withValues(double[] others) {
    return ofMean(others, weights, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  int classCount() {
    return phantoms.length;
  }

  /** The cases that take part. */
  public int[] members() {
    return IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
  }

  /** The sum in each class of a function of the cases that take part, times their weights. */
  double[] sums(IntToDoubleFunction ofCase) {
    double[] sums = new double[classCount()];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        sums[classes[i]] += weights[i] * ofCase.applyAsDouble(i);
      }
    }
    return sums;
  }
}
