package org.jelboost.el.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Values x with frequencies w, seen only through sums. The sums of parts add up to those of the
 * whole, so the values may as well be spread over a cluster.
 *
 * <p>Below, z = scale · (x − origin).
 */
public interface Sample {
  /**
   * A sample over arrays, which the caller must not change afterwards.
   *
   * @param weights frequencies, never rescaled: k tied values are one value of weight k; null for
   *     all 1
   * @throws org.jelboost.InvalidInputException if a value or weight is not finite, a weight is
   *     negative, or none is positive
   */
  static Sample of(double[] values, double @Nullable [] weights) {
    return SeriesSample.ifLarge(ArraySample.of(values, weights));
  }

  Moments moments();

  /** Σ w rᵏ for k = 1, 2, 3, where r = z / (1 + λz). */
  Sums sums(double origin, double scale, double lambda);

  /** Σ w log(1 + λz). */
  double logSum(double origin, double scale, double lambda);

  /**
   * What is known of a sample before any hypothesis.
   *
   * @param spread √(Σ w (x − mean)²)
   */
  record Moments(
      double weight, double leastWeight, double mean, double spread, double min, double max)
      implements Serializable {}

  /** The sums of the first three powers. */
  record Sums(double first, double second, double third) implements Serializable {
    public static final Sums ZERO = new Sums(0, 0, 0);

    public Sums plus(Sums other) {
      return new Sums(first + other.first, second + other.second, third + other.third);
    }
  }
}
