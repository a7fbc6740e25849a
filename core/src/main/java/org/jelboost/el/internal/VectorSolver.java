package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;

/**
 * Maximises the dual F(λ) = Σ w f(λ′z) of a {@link CressieRead} member by damped Newton steps, each
 * a least-squares problem. Columns that depend on the others are dropped.
 *
 * <p>A λ with λ′z ≥ 0 in every row and &gt; 0 in some proves that no reweighting has mean 0. Only
 * that certificate gives +∞.
 */
public final class VectorSolver {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 120;

  /** On the squared Newton decrement, which estimates what 2F still lacks. */
  private static final double TOLERANCE = 1e-16;

  /** A gain below this share of F can be lost in rounding, so no line search can confirm it. */
  private static final double UNCONFIRMABLE = 1e-12;

  /** The rounding error of λ′z, as a share of its largest value. */
  private static final double ON_THE_FACE = 1e-13;

  private static final double SUFFICIENT_GAIN = 0.3;

  /**
   * The maximum and where it is.
   *
   * @param dual the maximum of F: +∞ outside the hull, NaN if the search gave up
   * @param multipliers λ, with 0 for each dropped column
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Solution(double dual, double[] multipliers) {}

  private final Values z;
  private final CressieRead member;
  private double[] lambda;

  /** λ′z for each row. */
  private double[] u;

  private double dual;

  private VectorSolver(Values z, CressieRead member) {
    this.z = z;
    this.member = member;
    lambda = new double[z.dimension()];
    u = new double[z.size()];
  }

  /** Solves for finite values. */
  public static Solution solve(Values values, CressieRead member) {
    double[] multipliers = new double[values.dimension()];
    if (!member.signed() && values.isOneSided()) {
      return new Solution(Double.POSITIVE_INFINITY, multipliers);
    }
    int[] kept = values.independent();
    if (kept.length == 0) {
      return new Solution(0, multipliers);
    }
    Values independent = values.select(kept);
    double[] scales = independent.unitScales();
    VectorSolver solver = new VectorSolver(independent.times(scales), member);
    double dual = solver.maximise();
    IntStream.range(0, kept.length)
        .forEach(j -> multipliers[kept[j]] = solver.lambda[j] * scales[j]);
    return new Solution(dual, multipliers);
  }

  private double maximise() {
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      Checks.notInterrupted();
      Optional<double[]> newton = newtonStep();
      if (newton.isEmpty()) {
        break;
      }
      double[] step = newton.get();
      double[] change = z.combination(step);
      double decrement = z.weight() * z.average(i -> member.slope(u[i], z.share(i)) * change[i]);
      if (decrement < Math.max(TOLERANCE, UNCONFIRMABLE * dual)) {
        lambda = Matrices.step(lambda, 1, step);
        return Math.max(0, dual + decrement / 2);
      }
      if (!advance(step, change, decrement)) {
        return decrement < Math.sqrt(TOLERANCE) * (1 + dual) ? dual + decrement / 2 : Double.NaN;
      }
      if (!member.signed() && separates()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Double.NaN;
  }

  private Optional<double[]> newtonStep() {
    double[][] columns = new double[z.dimension()][z.size()];
    double[] target = new double[z.size()];
    for (int i = 0; i < target.length; i++) {
      double root = Math.sqrt(z.weight(i) * member.curvature(u[i], z.share(i)));
      target[i] = z.weight(i) * member.slope(u[i], z.share(i)) / root;
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = root * z.column(j)[i];
      }
    }
    return Matrices.leastSquares(columns, target);
  }

  /** Halves the step until F gains enough; false if it never does. */
  private boolean advance(double[] step, double[] change, double decrement) {
    double length = 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
      double[] moved = Matrices.step(u, length, change);
      double value = z.weight() * z.average(i -> member.value(moved[i], z.share(i)));
      if (value > dual && value - dual >= SUFFICIENT_GAIN * length * decrement) {
        lambda = Matrices.step(lambda, length, step);
        u = moved;
        dual = value;
        return true;
      }
    }
    return false;
  }

  private boolean separates() {
    double slack = ON_THE_FACE * Values.largest(u);
    return slack > 0 && Arrays.stream(u).allMatch(each -> each >= -slack);
  }
}
