package org.jelboost.el.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The least value of a statistic over one nuisance parameter. The statistic may be +∞ on either
 * side of its minimum.
 *
 * @param value NaN if the function was NaN on the way
 */
public record Minimum(double at, double value) {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** Enough to leave 1e-8 of the interval, and so 1e-16 of the function's rise across it. */
  private static final int SECTIONS = 40;

  private static final int HALVINGS = 60;

  /**
   * Searches [low, high] by golden sections, which only compare values, from a {@code start} where
   * the function is finite.
   */
  public static Minimum find(DoubleUnaryOperator function, double low, double start, double high) {
    Minimum best = new Minimum(start, function.applyAsDouble(start));
    double left = low;
    double right = high;
    for (int section = 0; section < SECTIONS && !Double.isNaN(best.value); section++) {
      double far = right - best.at > best.at - left ? right : left;
      double at = best.at + GOLDEN * (far - best.at);
      Minimum probe = new Minimum(at, function.applyAsDouble(at));
      Minimum worse = probe.value >= best.value ? probe : best;
      best = probe.value >= best.value ? best : probe;
      left = worse.at < best.at ? worse.at : left;
      right = worse.at > best.at ? worse.at : right;
    }
    return best;
  }

  /**
   * The least sum over [0, 1] of a function that rises from 0 and one that falls to 0; +∞ if they
   * are nowhere both finite.
   */
  public static double ofSum(
      DoubleUnaryOperator rising, DoubleUnaryOperator falling, double guess) {
    double low = 0;
    double high = 1;
    double share = guess;
    for (int halving = 0; halving < HALVINGS; halving++) {
      boolean tooHigh = Double.isInfinite(rising.applyAsDouble(share));
      boolean tooLow = Double.isInfinite(falling.applyAsDouble(share));
      if (tooHigh && tooLow) {
        break;
      }
      if (!tooHigh && !tooLow) {
        return find(s -> rising.applyAsDouble(s) + falling.applyAsDouble(s), low, share, high)
            .value();
      }
      high = tooHigh ? share : high;
      low = tooLow ? share : low;
      share = (low + high) / 2;
    }
    return Double.POSITIVE_INFINITY;
  }
}
