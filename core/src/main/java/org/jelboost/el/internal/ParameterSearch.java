package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The parameters at which the statistic of a system of equations is least.
 *
 * @param extraEquations the number of independent equations beyond one for each parameter
 * @param covariance the covariance of the parameters, in their units
 */
public record ParameterSearch(
    Surface surface,
    CressieRead member,
    Descent.Point point,
    int extraEquations,
    Outcome outcome,
    RealMatrix covariance) {
  private static final int MAX_STEPS = 100;
  private static final int MAX_HALVINGS = 30;

  /** Means and steps below this, in units, are rounding error. */
  private static final double SOLVED = 1e-15;

  /** The share of the squared means that a full step must remove. */
  private static final double LEAST_GAIN = 1e-4;

  private static final double LINEAR = 1e-3;

  /** Numerical derivatives that the others give to within this share depend on them. */
  private static final double DEPENDENT = 1e-9;

  /** A just-identified root that leaves more than this of the dual was not found. */
  private static final double ROOT = 1e-6;

  /** How the search ended. */
  public enum Outcome {
    FOUND,
    /** Some combination of the equations is the same in every row, up to rounding. */
    EXACT,
    UNIDENTIFIED,
    INFEASIBLE,
    NOT_CONVERGED
  }

  /**
   * Searches from {@code start}, where the values must be finite.
   *
   * @param variant appends rows to the values before their statistic is taken
   */
  public static ParameterSearch of(
      Function<double[], Values> function,
      UnaryOperator<Values> variant,
      CressieRead member,
      double[] start) {
    double[][] axes = Matrices.identity(start.length);
    double[] root = leastMeans(function, start);
    Surface plain = Surface.around(function, root);
    Surface surface = plain.with(function.andThen(variant));
    Descent descent = new Descent(surface, member, axes);
    Descent.Point point = descent.evaluate(root);
    Values values = plain.at(root);
    int extra = values.whitened().dimension() - start.length;
    RealMatrix none = MatrixUtils.createRealMatrix(start.length, start.length);
    boolean noise = plain.isNoise(root);
    if (!noise && !identifies(plain, root)) {
      return new ParameterSearch(surface, member, point, 0, Outcome.UNIDENTIFIED, none);
    }
    if (noise || extra < 0) {
      return new ParameterSearch(surface, member, point, 0, Outcome.EXACT, none);
    }
    if (extra > 0) {
      // The Euclidean statistic is finite everywhere, so it can lead into the hull.
      boolean inside = Double.isFinite(point.dual());
      point =
          descent.from(
              inside ? root : new Descent(plain, CressieRead.EUCLIDEAN, axes).from(root).theta());
      if (point.dual() == Double.POSITIVE_INFINITY) {
        return new ParameterSearch(surface, member, point, extra, Outcome.INFEASIBLE, none);
      }
    }
    Optional<RealMatrix> covariance =
        point.dual() < (extra > 0 ? Double.MAX_VALUE : ROOT)
            ? covariance(plain, member, point.theta())
            : Optional.empty();
    Outcome outcome = covariance.isPresent() ? Outcome.FOUND : Outcome.NOT_CONVERGED;
    return new ParameterSearch(surface, member, point, extra, outcome, covariance.orElse(none));
  }

  public double[] estimate() {
    return point.theta().clone();
  }

  /** The least statistic, which tests the extra equations. */
  public double statistic() {
    return extraEquations == 0 ? 0 : member.statistic(point.dual(), point.values().weight());
  }

  private static Optional<RealMatrix> covariance(
      Surface plain, CressieRead member, double[] theta) {
    double[][] axes = Matrices.identity(theta.length);
    Descent descent = new Descent(plain, member, axes);
    Descent.Point point = descent.evaluate(theta);
    return plain
        .derivatives(theta, axes)
        .flatMap(derivatives -> descent.covariance(point.unweighted(), derivatives));
  }

  private static boolean identifies(Surface surface, double[] theta) {
    return meanSlopes(surface, theta, surface.at(theta).unitScales())
        .filter(slopes -> Matrices.independent(slopes, DEPENDENT).length == theta.length)
        .isPresent();
  }

  /** Gauss-Newton steps on the equations' means, which are finite outside the hull too. */
  private static double[] leastMeans(Function<double[], Values> function, double[] start) {
    double[] theta = start;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      Optional<double[]> better = improved(Surface.around(function, theta), theta);
      if (better.isEmpty()) {
        break;
      }
      theta = better.get();
    }
    return theta;
  }

  private static Optional<double[]> improved(Surface surface, double[] theta) {
    Values values = surface.at(theta);
    double[] scales = values.unitScales();
    double[] means = values.times(scales).mean();
    double squares = Matrices.dot(means, means);
    Optional<double[]> newton =
        squares < SOLVED * SOLVED
            ? Optional.empty()
            : meanSlopes(surface, theta, scales).flatMap(d -> Matrices.leastSquares(d, means));
    if (newton.isEmpty() || Values.largest(newton.get()) < SOLVED) {
      return Optional.empty();
    }
    double length = 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
      double[] moved = surface.moved(theta, -length, newton.get());
      double[] left = surface.at(moved).times(scales).mean();
      if (Matrices.dot(left, left) < squares * (1 - LEAST_GAIN * length)) {
        return Optional.of(moved);
      }
      if (length * Values.largest(newton.get()) < LINEAR) {
        break; // Over so short a step the values are linear, so halving gains nothing.
      }
    }
    return Optional.empty();
  }

  private static Optional<double[][]> meanSlopes(Surface surface, double[] theta, double[] scales) {
    return surface
        .derivatives(theta, Matrices.identity(theta.length))
        .map(all -> Arrays.stream(all).map(d -> d.times(scales).mean()).toArray(double[][]::new));
  }
}
