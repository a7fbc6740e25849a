package org.jelboost.svdd;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.model.FitListener;

/**
 * Algorithm 1 of Zheng (2018): α ← Q⁻¹(v + (Qα − v − γα)₊), where Q = I/2C + 2K + 2ρJ and v = diag
 * K + 2ρ. The penalty ρ stands in for the constraint Σα = 1.
 */
final class LagrangianIteration {
  static final int MAX_ROWS = 5000;

  private static final int MAX_STEPS = 3000;
  private static final double TOLERANCE = 1e-5;
  private static final double LEAST_ALPHA = 1e-5;
  private static final double RHO = 200;
  private static final double GAMMA_TIMES_C = 0.95;

  private final KernelPoints sample;
  private final double ridge;
  private final Workers workers;
  private final double rho;

  LagrangianIteration(KernelPoints sample, double ridge, Workers workers) {
    this.sample = sample;
    this.ridge = ridge;
    this.workers = workers;
    // The paper's ρ suits K(x, x) = 1; a larger kernel would overwhelm it.
    this.rho = RHO * Math.max(1, Arrays.stream(sample.diagonal).max().orElseThrow());
  }

  Sphere solve(FitListener listener) {
    Cholesky q = factorQ();
    double[] v = Arrays.stream(sample.diagonal).map(u -> u + 2 * rho).toArray();
    double gamma = GAMMA_TIMES_C * 2 * ridge / Arrays.stream(sample.weights).max().orElseThrow();
    // Qα − v is the positive part that the previous step added, so a step is one solve.
    double[] excess = new double[v.length];
    double[] right = new double[v.length];
    double[] alphas = q.solve(v);
    boolean converged = false;
    int steps = 0;
    while (!converged && steps < MAX_STEPS) {
      Checks.notInterrupted();
      for (int i = 0; i < v.length; i++) {
        excess[i] = Math.max(0, excess[i] - gamma * alphas[i]);
        right[i] = v[i] + excess[i];
      }
      double[] next = q.solve(right);
      converged = MathArrays.distance(next, alphas) <= TOLERANCE;
      alphas = next;
      listener.stepDone(++steps, MAX_STEPS);
    }
    return sphere(alphas, new Sphere.Effort(steps, converged));
  }

  private Cholesky factorQ() {
    Similarity.Against against = sample.againstAll();
    double[][] triangle = new double[sample.size()][];
    workers.forEach(
        triangle.length,
        (i, worker) -> {
          double[] column = new double[triangle.length];
          against.evaluate(sample.points[i], column);
          triangle[i] = Arrays.stream(column, 0, i + 1).map(k -> 2 * k + 2 * rho).toArray();
          triangle[i][i] += ridge / sample.weights[i];
        });
    return Cholesky.factor(triangle)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the published solver cannot factor the matrix of this kernel ("
                        + sample.kernel
                        + "); scale the columns, lower C or use the working-set solver"));
  }

  /** Drops the multipliers that are only on their way to 0, and makes the rest add up to 1. */
  private Sphere sphere(double[] iterate, Sphere.Effort effort) {
    double sum = Arrays.stream(iterate).filter(alpha -> alpha > LEAST_ALPHA).sum();
    if (!(sum > 0)) {
      throw new InvalidInputException(
          "the published solver found no support vector; raise C or use the working-set solver");
    }
    double[] alphas = Arrays.stream(iterate).map(a -> a > LEAST_ALPHA ? a / sum : 0).toArray();
    Dual dual = new Dual(sample, alphas, ridge, workers);
    Centre centre = dual.centre();
    double[] scores = centre.squaredDistances(sample.points, workers);
    return new Sphere(centre, dual.squaredRadius(), ridge, scores, effort);
  }
}
