package org.jelboost.el.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds where a function, unitless and possibly infinite, first rises through 0. */
public final class Crossing {
  private static final BrentSolver BRENT = new BrentSolver(0, 1e-13, 1e-11);

  private final DoubleUnaryOperator function;
  private final double growth;
  private double inside;
  private double outside;
  private double insideValue;
  private double outsideValue;
  private boolean failed;

  private Crossing(DoubleUnaryOperator function, double growth) {
    this.function = function;
    this.growth = growth;
  }

  /**
   * Walks from {@code start} to {@code limit} in strides that double from {@code stride}.
   *
   * @return the crossing; {@code limit} if there is none; NaN if the function was NaN on the way
   */
  public static double find(
      DoubleUnaryOperator function, double start, double stride, double limit) {
    return new Crossing(function, 2).search(start, stride, limit);
  }

  /** As {@link #find}, in strides that barely grow, for a function that may dip below 0 again. */
  public static double findFirst(
      DoubleUnaryOperator function, double start, double stride, double limit) {
    return new Crossing(function, 1.02).search(start, stride, limit);
  }

  private double search(double start, double stride, double limit) {
    double crossing = walk(start, Math.max(stride, Math.ulp(start)), limit);
    return failed ? Double.NaN : crossing;
  }

  private double walk(double start, double firstStride, double limit) {
    outside = start;
    outsideValue = valueAt(start);
    if (outsideValue >= 0) {
      return start;
    }
    for (double stride = firstStride; outsideValue < 0; stride *= growth) {
      if (outside == limit) {
        return limit;
      }
      inside = outside;
      insideValue = outsideValue;
      outside = limit > start ? Math.min(inside + stride, limit) : Math.max(inside - stride, limit);
      outsideValue = valueAt(outside);
    }
    return bisectUntilFinite() ? refine() : inside;
  }

  /** False if the function jumps to infinity without crossing. */
  private boolean bisectUntilFinite() {
    while (Double.isInfinite(outsideValue)) {
      double middle = inside + (outside - inside) / 2;
      if (middle == inside || middle == outside) {
        return false;
      }
      double value = valueAt(middle);
      if (value < 0) {
        inside = middle;
        insideValue = value;
      } else {
        outside = middle;
        outsideValue = value;
      }
    }
    return true;
  }

  /** Searches over the share of the bracket, so that the tolerance has no units. */
  private double refine() {
    double guess = insideValue / (insideValue - outsideValue);
    return inside + (outside - inside) * BRENT.findRoot(this::valueAtShare, 0, guess, 1);
  }

  private double valueAtShare(double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? insideValue : outsideValue;
    }
    return valueAt(inside + (outside - inside) * share);
  }

  /** A NaN is noted and passed on as a root, which ends the search. */
  private double valueAt(double x) {
    double value = function.applyAsDouble(x);
    failed |= Double.isNaN(value);
    return failed ? 0 : value;
  }
}
