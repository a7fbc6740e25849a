package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The values of several equations as a smooth function of the parameters, with derivatives by
 * central differences.
 *
 * <p>Moves are counted in each parameter's unit: the change that alters some equation by about its
 * own size. That frees steps and tolerances from the units of the data.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Surface(Function<double[], Values> function, double[] units) {
  /** The step of a difference, in units; near the cube root of the rounding error. */
  private static final double STEP = 1e-5;

  /** A unit below this share of its parameter is rounding error. */
  private static final double ROUNDING = 1e-13;

  private static final int MAX_PROBES = 40;
  private static final double LEAP = 1e10;

  /** Measures the units at {@code theta}, where the values must be finite. */
  static Surface around(Function<double[], Values> function, double[] theta) {
    Values base = function.apply(theta);
    double[] units = new double[theta.length];
    Arrays.setAll(units, j -> unit(function, theta, j, base));
    return new Surface(function, units);
  }

  /** Other values in the same units. */
  Surface with(Function<double[], Values> other) {
    return new Surface(other, units);
  }

  Values at(double[] theta) {
    return function.apply(theta);
  }

  /** Whether the values at {@code theta} are no larger than their rounding error. */
  boolean isNoise(double[] theta) {
    return IntStream.range(0, theta.length).anyMatch(j -> units[j] < ROUNDING * Math.abs(theta[j]));
  }

  double[] moved(double[] theta, double length, double[] direction) {
    double[] moved = new double[theta.length];
    Arrays.setAll(moved, j -> theta[j] + length * direction[j] * units[j]);
    return moved;
  }

  /** The move from one point to another, in units. */
  double[] between(double[] from, double[] to) {
    double[] move = new double[from.length];
    Arrays.setAll(move, j -> (to[j] - from[j]) / units[j]);
    return move;
  }

  /** The derivative of the values along each direction; empty if one is not finite. */
  Optional<Values[]> derivatives(double[] theta, double[][] directions) {
    Values[] derivatives = new Values[directions.length];
    for (int k = 0; k < directions.length; k++) {
      double step = STEP;
      for (int j = 0; j < theta.length; j++) {
        step =
            Math.max(step, Math.abs(directions[k][j]) * ROUNDING * Math.abs(theta[j]) / units[j]);
      }
      Values ahead = at(moved(theta, step, directions[k]));
      derivatives[k] = ahead.slopeFrom(at(moved(theta, -step, directions[k])), 2 * step);
    }
    return Optional.of(derivatives).filter(all -> Arrays.stream(all).allMatch(Values::isFinite));
  }

  private static double unit(
      Function<double[], Values> function, double[] theta, int j, Values base) {
    double least = Math.max(Double.MIN_NORMAL, ROUNDING * Math.abs(theta[j]));
    double fallback = theta[j] == 0 ? 1 : Math.abs(theta[j]);
    double step = STEP * fallback;
    for (int probe = 0; probe < MAX_PROBES && Double.isFinite(theta[j] + step); probe++) {
      double[] moved = theta.clone();
      moved[j] += step;
      double change = relativeChange(base, function.apply(moved));
      boolean measured = change > 0 && Double.isFinite(change);
      if (measured && (step == least || Math.abs(Math.log10(change / STEP)) < 2)) {
        return step / change;
      }
      step =
          Math.max(
              least, measured ? step * (STEP / change) : step * (change == 0 ? LEAP : 1 / LEAP));
    }
    return fallback;
  }

  private static double relativeChange(Values base, Values moved) {
    Values change = moved.slopeFrom(base, 1);
    double largest = 0;
    for (int r = 0; r < base.dimension(); r++) {
      double size = Values.largest(base.column(r));
      largest = size == 0 ? largest : Math.max(largest, Values.largest(change.column(r)) / size);
    }
    return largest;
  }
}
