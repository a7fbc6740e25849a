package org.jelboost.roc;

import java.io.Serializable;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * What a positive case earns when a share u of the negatives outscores it.
 *
 * @param window the shares over which the credit changes; on either side it is flat
 * @param inWindow the credit there, a polynomial of degree 3 at most
 */
record Credit(Range window, Curve inWindow) implements Serializable {
  /** A function of one number that can travel to another machine. */
  @FunctionalInterface
  interface Curve extends DoubleUnaryOperator, Serializable {}

  /** The credit for a number of negatives. */
  @FunctionalInterface
  interface ForNegatives extends DoubleFunction<Credit>, Serializable {}

  double at(double share) {
    return inWindow.applyAsDouble(window.clamp(share));
  }

  /** The mean credit as a tie with some of the negatives is broken at random. */
  double mean(double above, double aboveOrTied, double negatives) {
    double from = above / negatives;
    double to = aboveOrTied / negatives;
    double start = window.clamp(from);
    double end = window.clamp(to);
    if (start == end) {
      return inWindow.applyAsDouble(start);
    }
    // Simpson's rule is exact here, and unlike a difference of antiderivatives it cancels nothing.
    double inside = (at(start) + 4 * at((start + end) / 2) + at(end)) / 6;
    double flat = (start - from) * (at(start) - inside) + (to - end) * (at(end) - inside);
    return inside + flat / (to - from);
  }
}
