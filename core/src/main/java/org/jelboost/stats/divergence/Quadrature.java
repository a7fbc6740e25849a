package org.jelboost.stats.divergence;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * Adaptive five-point Gauss–Legendre integration. It never evaluates at a knot, where f may jump.
 */
final class Quadrature {
  private static final double[] NODES = {0.5384693101056831, 0.906179845938664};
  private static final double[] WEIGHTS = {0.4786286704993665, 0.2369268850561891};
  private static final double CENTRE_WEIGHT = 128.0 / 225;
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_DEPTH = 12;

  private Quadrature() {}

  /** The integral from the first to the last of the ascending knots. */
  static double integrate(DoubleUnaryOperator f, double[] knots) {
    double[] rough = Vectors.of(knots.length - 1, i -> rule(f, knots[i], knots[i + 1]));
    double tolerance = TOLERANCE * Arrays.stream(rough).map(Math::abs).sum();
    return Vectors.sum(
        rough.length, i -> refine(f, knots[i], knots[i + 1], rough[i], tolerance, MAX_DEPTH));
  }

  private static double refine(
      DoubleUnaryOperator f, double from, double to, double whole, double tolerance, int depth) {
    double middle = from + (to - from) / 2;
    double left = rule(f, from, middle);
    double right = rule(f, middle, to);
    if (depth > 0 && Math.abs(left + right - whole) > tolerance) {
      return refine(f, from, middle, left, tolerance, depth - 1)
          + refine(f, middle, to, right, tolerance, depth - 1);
    }
    return left + right;
  }

  private static double rule(DoubleUnaryOperator f, double from, double to) {
    Checks.notInterrupted();
    double half = (to - from) / 2;
    double middle = from + half;
    double sum = CENTRE_WEIGHT * f.applyAsDouble(middle);
    for (int k = 0; k < NODES.length; k++) {
      double offset = half * NODES[k];
      sum += WEIGHTS[k] * (f.applyAsDouble(middle - offset) + f.applyAsDouble(middle + offset));
    }
    return half * sum;
  }
}
