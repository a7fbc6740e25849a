package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jelboost.InvalidInputException;

/**
 * Linear functions Cθ of a fit's parameters, with the rest profiled out.
 *
 * <p>The search under Cθ = h starts where a Wald approximation puts it. If that is outside the
 * hull, the hypothesis moves there from the estimate in stages. A path that ends at the hull's edge
 * gives +∞.
 */
public final class Contrast {
  private static final int MAX_STAGES = 400;

  /** A stage shorter than this share of the way so far marks the end of the path. */
  private static final double SHORTEST = 1e-6;

  /**
   * Searches fail right at the hull's edge, which is where a path ends whose dual is this large.
   */
  private static final double AT_THE_EDGE = 10;

  /**
   * The least statistic under a hypothesis, less the overall least, and where it is.
   *
   * @param parameters the constrained estimate; NaN unless the statistic is finite
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Constrained(double statistic, double[] parameters) {}

  private final ParameterSearch fit;
  private final double[] centre;

  /** The factor that brings each row of C, in the parameters' units, near 1. */
  private final double[] scales;

  /** The covariance of the scaled functions, and theirs with the parameters. */
  private final RealMatrix variance;

  private final RealMatrix covariance;

  /** A basis of the moves that leave Cθ alone. */
  private final double[][] free;

  /** Takes a fit that was found, and a row of C for each function. */
  public Contrast(ParameterSearch fit, double[][] rows) {
    this.fit = fit;
    centre = apply(rows, fit.estimate());
    int parameters = rows[0].length;
    scales = new double[rows.length];
    double[][] scaled = new double[rows.length][parameters];
    for (int k = 0; k < rows.length; k++) {
      double[] inUnits = Matrices.times(rows[k], fit.surface().units());
      scales[k] = Values.unitScale(inUnits);
      scaled[k] = Matrices.step(scaled[k], scales[k], inUnits);
    }
    if (Matrices.independent(scaled).length < rows.length) {
      throw new InvalidInputException("the rows of a contrast must be linearly independent");
    }
    RealMatrix c = MatrixUtils.createRealMatrix(scaled);
    covariance = fit.covariance().multiplyTransposed(c);
    variance = c.multiply(covariance);
    double[][] basis = new QRDecomposition(c.transpose()).getQT().getData();
    free = Arrays.copyOfRange(basis, rows.length, parameters);
  }

  /** Cθ. */
  public static double[] apply(double[][] rows, double[] theta) {
    return Arrays.stream(rows).mapToDouble(row -> Matrices.dot(row, theta)).toArray();
  }

  /** The functions at the estimate. */
  public double[] centre() {
    return centre.clone();
  }

  /** The sandwich standard error of the first function. */
  public double standardError() {
    return Math.sqrt(variance.getEntry(0, 0)) / scales[0];
  }

  /** Whether the functions leave no parameter to profile out. */
  public boolean fixesAll() {
    return free.length == 0;
  }

  /** The parameters that a Wald approximation expects under the hypothesis. */
  public double[] expected(double[] hypothesis) {
    return fit.surface().moved(fit.estimate(), 1, shift(hypothesis));
  }

  public Constrained at(double[] hypothesis) {
    Surface surface = fit.surface();
    Descent descent = new Descent(surface, fit.member(), free);
    double[] theta = fit.estimate();
    double[] tangent = shift(hypothesis);
    double share = 0;
    double stride = 1;
    double reached = 0;
    for (int stage = 1; ; stage++) {
      stride = Math.min(stride, 1 - share);
      Descent.Point found = descent.from(surface.moved(theta, stride, tangent));
      boolean feasible = Double.isFinite(found.dual());
      if (fixesAll() || (feasible && stride == 1 - share)) {
        return constrained(found);
      }
      if (!feasible && stride < SHORTEST * share) {
        return constrained(
            reached > AT_THE_EDGE ? found.withDual(Double.POSITIVE_INFINITY) : found);
      }
      if (stage == MAX_STAGES) {
        return constrained(feasible ? found.withDual(Double.NaN) : found);
      }
      if (feasible) {
        tangent =
            Matrices.step(
                new double[theta.length], 1 / stride, surface.between(theta, found.theta()));
        theta = found.theta();
        share += stride;
        reached = found.dual();
      }
      stride *= feasible ? 2 : 0.25;
    }
  }

  /** The statistic of the centre for other values of the same equations, such as a resample's. */
  public double atCentre(Function<double[], Values> other) {
    return constrained(
            new Descent(fit.surface().with(other), fit.member(), free).from(fit.estimate()))
        .statistic();
  }

  private Constrained constrained(Descent.Point point) {
    double statistic = fit.member().statistic(point.dual(), point.values().weight());
    double excess = Math.max(0, statistic - fit.statistic());
    return new Constrained(
        excess,
        Double.isFinite(excess) ? point.theta() : Values.filled(point.theta().length, Double.NaN));
  }

  private double[] shift(double[] hypothesis) {
    double[] gap = Matrices.times(Matrices.step(hypothesis, -1, centre), scales);
    double[] unsolved = Values.filled(gap.length, Double.NaN);
    return covariance.operate(
        Matrices.leastSquares(variance.transpose().getData(), gap).orElse(unsolved));
  }
}
