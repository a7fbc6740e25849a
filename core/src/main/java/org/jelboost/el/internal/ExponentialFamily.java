package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Corcoran's (2000) weights p ∝ w exp(η₁z + … + η_q z^q) with Σpz = 0, for one equation.
 *
 * <p>The constraint fixes η₁. The other η maximise the likelihood by damped Newton steps. That
 * problem is not convex, so each order starts from the one below.
 */
public final class ExponentialFamily {
  private static final int MAX_STEPS = 500;
  private static final int MAX_HALVINGS = 40;
  private static final double TOLERANCE = 1e-11;

  /** What may be left of the statistic once rounding hides every gain. */
  private static final double STALLED = 1e-5;

  private final Values values;
  private final double[] z;

  /** log(Wp/w) for each row. */
  private final double[] logRatios;

  private final double[] ratios;

  /** Takes any log ratios that meet the constraint, and makes the weights add up to 1. */
  private ExponentialFamily(Values values, double[] exponents) {
    this.values = values;
    z = values.column(0);
    double top = Arrays.stream(exponents).max().orElseThrow();
    double logMean = top + Math.log(values.average(i -> Math.exp(exponents[i] - top)));
    logRatios = Arrays.stream(exponents).map(exponent -> exponent - logMean).toArray();
    ratios = Arrays.stream(logRatios).map(Math::exp).toArray();
  }

  /** −2 Σ log(np) at the best weights of this order. */
  public static double ratio(Values values, int order) {
    return fit(values, order, ExponentialFamily::deviance);
  }

  /** (Σᵣ ηᵣ Σ pzʳ⁺¹)²/Σ p²z², in which the sum over r is Σ pz log p. */
  public static double sandwich(Values values, int order) {
    return fit(values, order, ExponentialFamily::wald);
  }

  /** Σ (λz/(1 + λz))² at empirical likelihood's multiplier. */
  public static double likelihoodSandwich(Values values) {
    ScalarSolver.Solution solution = values.likelihood();
    if (!Double.isFinite(solution.statistic())) {
      return solution.statistic();
    }
    double[] u = values.combination(new double[] {solution.multiplier()});
    return values.weight() * values.average(i -> Math.pow(u[i] / (1 + u[i]), 2));
  }

  private static double fit(Values raw, int order, ToDoubleFunction<ExponentialFamily> statistic) {
    if (raw.isOneSided()) {
      return Double.POSITIVE_INFINITY;
    }
    if (raw.mean()[0] == 0) {
      return 0;
    }
    Values values = raw.times(raw.unitScales());
    long distinct = Arrays.stream(values.column(0)).distinct().limit(order + 1L).count();
    Optional<ExponentialFamily> fit = Optional.of(tilted(values, new double[values.size()]));
    for (int q = 2; q <= Math.min(order, distinct - 1); q++) {
      int next = q;
      fit = fit.flatMap(lower -> lower.maximised(next));
    }
    return fit.map(statistic::applyAsDouble).orElse(Double.NaN);
  }

  /** Adds to the exponents the multiple of z that meets the constraint. */
  private static ExponentialFamily tilted(Values values, double[] exponents) {
    double[] z = values.column(0);
    double first = new ExponentialFamily(values, exponents).imbalance();
    double sign = -Math.signum(first);
    double eta =
        Crossing.find(
            t -> sign * new ExponentialFamily(values, Matrices.step(exponents, t, z)).imbalance(),
            0,
            Math.abs(first) / Math.sqrt(values.average(i -> z[i] * z[i])),
            sign * Double.MAX_VALUE);
    return new ExponentialFamily(values, Matrices.step(exponents, eta, z));
  }

  private double imbalance() {
    return values.average(i -> ratios[i] * z[i]) / values.average(i -> ratios[i] * Math.abs(z[i]));
  }

  private double deviance() {
    return Math.max(0, -2 * values.weight() * values.average(i -> logRatios[i]));
  }

  private double wald() {
    double signal = values.average(i -> ratios[i] * z[i] * logRatios[i]);
    return values.weight() * signal * signal / values.average(i -> Math.pow(ratios[i] * z[i], 2));
  }

  private Optional<ExponentialFamily> maximised(int order) {
    ExponentialFamily current = this;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double[] direction = current.newtonDirection(order);
      double decrement = values.weight() * values.average(i -> direction[i]);
      Optional<ExponentialFamily> better = current.improved(direction, decrement);
      if (decrement < TOLERANCE || better.isEmpty()) {
        return decrement < STALLED * (1 + current.deviance())
            ? Optional.of(better.orElse(current))
            : Optional.empty();
      }
      current = better.get();
    }
    return Optional.empty();
  }

  private Optional<ExponentialFamily> improved(double[] direction, double decrement) {
    double length = 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
      ExponentialFamily moved = tilted(values, Matrices.step(logRatios, length, direction));
      if (decrement < TOLERANCE || moved.deviance() < deviance() - length * decrement / 10) {
        return Optional.of(moved);
      }
    }
    return Optional.empty();
  }

  /**
   * The change in each row's exponent. It lies in the span of the polynomials of degrees 2 to q
   * that are orthonormal under p, along which the constraint holds to first order. In that basis
   * the Hessian is the identity plus a term from the constraint's curvature, which is left out if
   * it spoils convexity.
   */
  private double[] newtonDirection(int order) {
    double[][] basis = orthonormalPolynomials(order);
    double bend = values.mean()[0] / values.average(i -> ratios[i] * z[i] * z[i]);
    RealMatrix hessian = MatrixUtils.createRealMatrix(order - 1, order - 1);
    double[] descent = new double[order - 1];
    for (int r = 0; r < descent.length; r++) {
      double[] one = basis[r + 2];
      descent[r] = values.average(i -> one[i]);
      for (int s = 0; s <= r; s++) {
        double[] other = basis[s + 2];
        double entry = values.average(i -> ratios[i] * (1 + bend * z[i]) * one[i] * other[i]);
        hessian.setEntry(r, s, entry);
        hessian.setEntry(s, r, entry);
      }
    }
    boolean convex =
        Double.isFinite(hessian.getNorm1())
            && Arrays.stream(new EigenDecompositionSymmetric(hessian).getEigenvalues())
                .allMatch(eigenvalue -> eigenvalue > 0);
    double[] step =
        convex ? Matrices.leastSquares(hessian.getData(), descent).orElse(descent) : descent;
    return Matrices.combination(Arrays.copyOfRange(basis, 2, basis.length), step);
  }

  private double[][] orthonormalPolynomials(int order) {
    double[][] basis = new double[order + 1][];
    basis[0] = Values.ones(z.length);
    for (int r = 1; r <= order; r++) {
      double[] next = Matrices.times(basis[r - 1], z);
      for (int s = 0; s < r; s++) {
        next = Matrices.step(next, -inner(next, basis[s]), basis[s]);
      }
      double norm = Math.sqrt(inner(next, next));
      basis[r] = Arrays.stream(next).map(value -> value / norm).toArray();
    }
    return basis;
  }

  private double inner(double[] one, double[] other) {
    return values.average(i -> ratios[i] * one[i] * other[i]);
  }
}
