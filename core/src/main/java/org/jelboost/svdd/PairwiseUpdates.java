package org.jelboost.svdd;

import org.jelboost.internal.Checks;

/**
 * Moves α from one point to another until the gradient is level. Every update lowers the objective
 * and needs two kernel columns, so this neither cycles nor minds thousands of support vectors.
 */
final class PairwiseUpdates {
  private static final int MAX_UPDATES_PER_POINT = 200;
  private static final int MAX_EXTRA_UPDATES = 100_000;

  private PairwiseUpdates() {}

  static Sphere.Effort run(Dual dual, double tolerance) {
    long most = (long) MAX_UPDATES_PER_POINT * dual.alphas.length + MAX_EXTRA_UPDATES;
    int updates = 0;
    for (; updates < Math.min(most, Integer.MAX_VALUE); updates++) {
      Checks.notInterrupted();
      int to = lowest(dual.gradient);
      double[] column = dual.columns.get(to);
      int from = bestDonor(dual, to, column, tolerance);
      if (from < 0) {
        return new Sphere.Effort(updates, true);
      }
      double best = (dual.gradient[from] - dual.gradient[to]) / curvature(dual, from, to, column);
      dual.transfer(from, to, column, Math.min(best, dual.alphas[from]));
    }
    return new Sphere.Effort(updates, false);
  }

  private static int lowest(double[] values) {
    int lowest = 0;
    double least = values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] < least) {
        least = values[i];
        lowest = i;
      }
    }
    return lowest;
  }

  /** The support vector whose update lowers the objective most, or −1 if all are level. */
  private static int bestDonor(Dual dual, int to, double[] column, double tolerance) {
    double[] gradient = dual.gradient;
    double[] alphas = dual.alphas;
    double lowest = gradient[to];
    int donor = -1;
    double bestGain = 0;
    for (int i = 0; i < alphas.length; i++) {
      if (alphas[i] > 0) {
        double gap = gradient[i] - lowest;
        double curvature = curvature(dual, i, to, column);
        if (gap * gap > bestGain * curvature && gap > tolerance) {
          bestGain = gap * gap / curvature;
          donor = i;
        }
      }
    }
    return donor;
  }

  private static double curvature(Dual dual, int from, int to, double[] toColumn) {
    double apart = dual.sample.diagonal[from] + dual.sample.diagonal[to] - 2 * toColumn[from];
    return (apart > 0 ? 2 * apart : 0) + dual.softness[from] + dual.softness[to];
  }
}
