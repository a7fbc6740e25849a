package org.jelboost.internal.tree;

import java.io.Serializable;

/**
 * The scales and the sums of {@link PackedGradients}.
 *
 * @param squares the sum of the squared gradients, less its last {@link #SQUARE_SHIFT} bits
 */
record GradientTotals(
    double gradientScale, double weightScale, long gradient, long weight, long squares)
    implements Serializable {
  /** Low bits dropped from each block's sum of squares, so that the total cannot overflow. */
  static final int SQUARE_SHIFT = 8;

  /** Adds the sums of other rows on the same scales. */
  GradientTotals plus(GradientTotals other) {
    return new GradientTotals(
        gradientScale,
        weightScale,
        gradient + other.gradient,
        weight + other.weight,
        squares + other.squares);
  }

  /** Σg² / Σw: the mean gain of a split that has nothing to do with the gradients. */
  double gainOfNoise() {
    return Math.scalb((double) squares, SQUARE_SHIFT) / (double) Math.max(1, weight);
  }
}
