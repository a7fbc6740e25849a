package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Minimises the dual F of a Cressie-Read member over the parameters, along given directions.
 *
 * <p>With J the derivative of the values g, the gradient is Σ w f′ J′λ. The first step takes D′H⁻¹D
 * for the Hessian, where D = Σ w f′ J and H = −Σ w f″ gg′. That is exact only where F is 0, so BFGS
 * updates refine it. The problem is not convex, and the minimum found is a local one.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Descent(Surface surface, CressieRead member, double[][] directions) {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 50;

  /** On gradient · step, which estimates what 2F can still fall by. */
  private static final double TOLERANCE = 1e-15;

  /** What may be left once rounding hides every gain, as a share of 1 + F. */
  private static final double STALLED = 1e-7;

  /** Parameters with their values and the dual's maximum: +∞ if infeasible, NaN if not found. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Point(double[] theta, Values values, double dual, double[] multipliers) {
    /** This point with the multipliers of the data as they are. */
    Point unweighted() {
      return new Point(theta, values, 0, new double[values.dimension()]);
    }

    Point withDual(double other) {
      return new Point(theta, values, other, multipliers);
    }
  }

  Point from(double[] start) {
    Point point = evaluate(start);
    if (directions.length == 0 || !Double.isFinite(point.dual)) {
      return point;
    }
    Optional<Values[]> derivatives = surface.derivatives(point.theta, directions);
    Optional<RealMatrix> inverse = derivatives.flatMap(found -> covariance(point, found));
    return inverse.isEmpty()
        ? point.withDual(Double.NaN)
        : descend(point, gradient(point, derivatives.orElseThrow()), inverse.get());
  }

  private Point descend(Point start, RealVector firstGradient, RealMatrix firstInverse) {
    Point point = start;
    RealVector gradient = firstGradient;
    RealMatrix inverse = firstInverse;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      RealVector step = inverse.operate(gradient).mapMultiply(-1);
      double decrement = -step.dotProduct(gradient);
      if (Math.abs(decrement) < TOLERANCE * (1 + 100 * point.dual)) {
        return new Point(moved(point, step), point.values, point.dual, point.multipliers);
      }
      boolean small = Math.abs(decrement) < STALLED * (1 + point.dual);
      Point next = evaluate(moved(point, step));
      for (int left = small ? 3 : MAX_HALVINGS; left > 0 && !(next.dual < point.dual); left--) {
        step = step.mapDivide(2);
        next = evaluate(moved(point, step));
      }
      if (!(next.dual < point.dual)) {
        return small ? point : point.withDual(Double.NaN);
      }
      Optional<Values[]> derivatives = surface.derivatives(next.theta, directions);
      if (derivatives.isEmpty()) {
        break;
      }
      RealVector nextGradient = gradient(next, derivatives.get());
      inverse = updated(inverse, step, nextGradient.subtract(gradient));
      point = next;
      gradient = nextGradient;
    }
    return point.withDual(Double.NaN);
  }

  Point evaluate(double[] theta) {
    Values values = surface.at(theta);
    if (!values.isFinite()) {
      return new Point(theta, values, Double.POSITIVE_INFINITY, new double[0]);
    }
    VectorSolver.Solution solution = VectorSolver.solve(values, member);
    return new Point(theta, values, solution.dual(), solution.multipliers());
  }

  /** (D′H⁻¹D)⁻¹. At the estimate it is the covariance of moves along the directions. */
  Optional<RealMatrix> covariance(Point point, Values[] derivatives) {
    int[] kept = point.values.independent();
    Values z = point.values.select(kept);
    double[] scales = z.unitScales();
    double[] u = point.values.combination(point.multipliers);
    double[] slopes = new double[u.length];
    double[] curvatures = new double[u.length];
    Arrays.setAll(slopes, i -> member.slope(u[i], z.share(i)));
    Arrays.setAll(curvatures, i -> member.curvature(u[i], z.share(i)));
    double[][] d =
        Arrays.stream(derivatives)
            .map(each -> each.select(kept).times(scales).sums(slopes))
            .toArray(double[][]::new);
    if (kept.length < d.length) {
      return Optional.empty();
    }
    RealMatrix slope = MatrixUtils.createRealMatrix(d);
    return Matrices.inverse(MatrixUtils.createRealMatrix(z.times(scales).products(curvatures)))
        .flatMap(h -> Matrices.inverse(slope.multiply(h).multiplyTransposed(slope)));
  }

  private RealVector gradient(Point point, Values[] derivatives) {
    Values z = point.values;
    double[] u = z.combination(point.multipliers);
    return MatrixUtils.createRealVector(
        Arrays.stream(derivatives)
            .map(each -> each.combination(point.multipliers))
            .mapToDouble(
                change -> z.weight() * z.average(i -> member.slope(u[i], z.share(i)) * change[i]))
            .toArray());
  }

  private double[] moved(Point point, RealVector step) {
    return surface.moved(point.theta, 1, Matrices.combination(directions, step.toArray()));
  }

  /** The BFGS update, skipped where the function is not convex along the step. */
  private static RealMatrix updated(RealMatrix inverse, RealVector step, RealVector change) {
    double curvature = step.dotProduct(change);
    if (!(curvature > 0)) {
      return inverse;
    }
    RealVector scaled = step.mapDivide(curvature);
    RealMatrix left =
        MatrixUtils.createRealIdentityMatrix(step.getDimension())
            .subtract(scaled.outerProduct(change));
    return left.multiply(inverse).multiplyTransposed(left).add(scaled.outerProduct(step));
  }
}
