package org.jelboost.svdd;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves the dual exactly on a small set of points, drops those whose α is not positive, adds the
 * worst violators, and repeats. A pass costs the cube of the set's size.
 */
final class DirectPasses {
  private static final int LARGEST_SET = 400;
  private static final int LEAST_ADDED = 16;
  private static final int MAX_PASSES = 100;

  private DirectPasses() {}

  /**
   * Improves {@code dual} and returns the number of passes. Stops short of the optimum when the set
   * grows too large, or when a pass fails to lower the objective, which is how a cycle would begin.
   */
  static int run(Dual dual, double tolerance) {
    int passes = 0;
    while (passes < MAX_PASSES) {
      int[] support = Centre.support(dual.alphas);
      int[] added = worstViolators(dual, tolerance, Math.max(LEAST_ADDED, support.length));
      int[] set = IntStream.concat(Arrays.stream(support), Arrays.stream(added)).toArray();
      // The first pass is made regardless, since the start need not be level on its own support.
      if ((added.length == 0 && passes > 0) || set.length > LARGEST_SET) {
        break;
      }
      passes++;
      if (!improve(dual, set)) {
        break;
      }
    }
    return passes;
  }

  private static int[] worstViolators(Dual dual, double tolerance, int most) {
    double bound = dual.level() - tolerance;
    return IntStream.range(0, dual.alphas.length)
        .filter(i -> dual.alphas[i] == 0 && dual.gradient[i] < bound)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> dual.gradient[i]))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static boolean improve(Dual dual, int[] set) {
    dual.prefetch(set);
    Optional<double[]> solution = positiveSolution(dual, set);
    if (solution.isEmpty()) {
      return false;
    }
    double[] before = dual.alphas.clone();
    double objectiveBefore = dual.objective();
    dual.moveTo(solution.get());
    if (dual.objective() < objectiveBefore) {
      return true;
    }
    dual.moveTo(before);
    return false;
  }

  private static Optional<double[]> positiveSolution(Dual dual, int[] set) {
    int[] kept = set;
    while (kept.length > 0) {
      Optional<Cholesky> factor = Cholesky.factor(hessian(dual, kept));
      if (factor.isEmpty()) {
        break;
      }
      double[] alphas = solveWithUnitSum(factor.get(), dual.sample.diagonal, kept);
      int[] positive = Centre.support(alphas);
      if (positive.length == kept.length) {
        return Optional.of(alphas);
      }
      kept = positive;
    }
    return Optional.empty();
  }

  private static double[][] hessian(Dual dual, int[] set) {
    double[][] triangle = new double[set.length][];
    for (int i = 0; i < set.length; i++) {
      double[] column = dual.columns.get(set[i]);
      triangle[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        triangle[i][j] = 2 * column[set[j]];
      }
      triangle[i][i] += dual.softness[set[i]];
    }
    return triangle;
  }

  /** α = H⁻¹(diag K + μ1) on the set and 0 elsewhere, with the μ that makes Σα = 1. */
  private static double[] solveWithUnitSum(Cholesky hessian, double[] diagonal, int[] set) {
    // A constant goes into μ. Taking it out first avoids cancellation when K(x, x) varies little.
    double[] free =
        hessian.solve(
            Arrays.stream(set).mapToDouble(i -> diagonal[i] - diagonal[set[0]]).toArray());
    double[] perMu = hessian.solve(Arrays.stream(set).mapToDouble(i -> 1).toArray());
    double mu = (1 - Arrays.stream(free).sum()) / Arrays.stream(perMu).sum();
    double[] alphas = new double[diagonal.length];
    for (int i = 0; i < set.length; i++) {
      alphas[set[i]] = free[i] + mu * perMu[i];
    }
    double sum = Arrays.stream(alphas).sum();
    return Arrays.stream(alphas).map(alpha -> alpha / sum).toArray();
  }
}
