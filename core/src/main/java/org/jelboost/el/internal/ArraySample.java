package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** A sample in memory whose every sum is a pass over its terms. */
final class ArraySample implements Sample, Serializable {
  private static final long serialVersionUID = 1;

  /** Sums are formed block by block, which keeps their rounding error from growing with n. */
  static final int BLOCK = 4096;

  private final double[] values;
  private final double @Nullable [] weights;
  private final Moments moments;

  private ArraySample(double[] values, double @Nullable [] weights) {
    this.values = values;
    this.weights = weights;
    this.moments = measure();
  }

  static ArraySample of(double[] values, double @Nullable [] weights) {
    if (weights == null) {
      return new ArraySample(values, null);
    }
    if (weights.length != values.length) {
      throw new InvalidInputException(weights.length + " weights for " + values.length + " values");
    }
    boolean anyZero = false;
    for (double weight : weights) {
      anyZero |= Checks.nonNegative("a weight", weight) == 0;
    }
    if (!anyZero) {
      return new ArraySample(values, weights);
    }
    int[] kept = IntStream.range(0, values.length).filter(i -> weights[i] > 0).toArray();
    return new ArraySample(gather(values, kept), gather(weights, kept));
  }

  /** The terms of several samples, of which there must be at least one. */
  static ArraySample joined(List<ArraySample> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return new ArraySample(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.values)).toArray(),
        parts.stream()
            .flatMapToDouble(part -> IntStream.range(0, part.size()).mapToDouble(part::weight))
            .toArray());
  }

  /** The terms at {@code indexes}, of which there must be at least one. */
  ArraySample select(int[] indexes) {
    return new ArraySample(
        gather(values, indexes), weights == null ? null : gather(weights, indexes));
  }

  /** These terms plus a multiple of another sample's, for the same rows. */
  ArraySample step(double length, ArraySample direction) {
    return new ArraySample(Matrices.step(values, length, direction.values), weights);
  }

  static double[] gather(double[] source, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(i -> source[i]).toArray();
  }

  int size() {
    return values.length;
  }

  double value(int term) {
    return values[term];
  }

  double weight(int term) {
    return weights == null ? 1 : weights[term];
  }

  /** The end of the block that starts at {@code from}. */
  int blockEnd(int from) {
    return from + Math.min(BLOCK, values.length - from);
  }

  @Override
  public Moments moments() {
    return moments;
  }

  @Override
  public Sums sums(double origin, double scale, double lambda) {
    Sums total = Sums.ZERO;
    for (int from = 0; from < size(); from = blockEnd(from)) {
      double first = 0;
      double second = 0;
      double third = 0;
      for (int i = from, end = blockEnd(from); i < end; i++) {
        double z = scale * (values[i] - origin);
        double r = z / (1 + lambda * z);
        double weighted = weight(i) * r;
        first += weighted;
        second += weighted * r;
        third += weighted * r * r;
      }
      total = total.plus(new Sums(first, second, third));
    }
    return total;
  }

  @Override
  public double logSum(double origin, double scale, double lambda) {
    double total = 0;
    for (int from = 0; from < size(); from = blockEnd(from)) {
      double block = 0;
      for (int i = from, end = blockEnd(from); i < end; i++) {
        block += weight(i) * Math.log1p(lambda * (scale * (values[i] - origin)));
      }
      total += block;
    }
    return total;
  }

  private Moments measure() {
    if (size() == 0) {
      throw new InvalidInputException("a sample needs at least one value of positive weight");
    }
    double weight = 0;
    double leastWeight = Double.POSITIVE_INFINITY;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      Checks.require(Double.isFinite(values[i]), "a value", values[i], "finite");
      weight += weight(i);
      leastWeight = Math.min(leastWeight, weight(i));
      min = Math.min(min, values[i]);
      max = Math.max(max, values[i]);
    }
    // Counting from the minimum in units of the range keeps a constant sample exact, and the
    // squares from overflowing.
    double scale = Math.scalb(1.0, -Math.getExponent(max - min));
    double mean = min + powerSum(min, scale, false) / weight / scale;
    double spread = Math.sqrt(powerSum(mean, scale, true)) / scale;
    return new Moments(weight, leastWeight, mean, spread, min, max);
  }

  /** Σ wz or Σ wz², without the divisions of {@link #sums}. */
  private double powerSum(double origin, double scale, boolean squared) {
    double total = 0;
    for (int from = 0; from < size(); from = blockEnd(from)) {
      double block = 0;
      for (int i = from, end = blockEnd(from); i < end; i++) {
        double z = scale * (values[i] - origin);
        block += squared ? weight(i) * z * z : weight(i) * z;
      }
      total += block;
    }
    return total;
  }
}
