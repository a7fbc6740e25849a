package org.jelboost.boost;

import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;

/** A run that leaves some rows out, so that they can judge it. */
final class HeldOut {
  final LocalRun local;
  final int[] rows;
  private final Problem problem;

  HeldOut(Problem problem, int[] rows, int fold, boolean keepsModel, Workers workers) {
    double[] weights = problem.data().weights();
    for (int row : rows) {
      weights[row] = 0;
    }
    long seed = Seeds.derive(problem.settings().seed, fold);
    this.local = LocalRun.of(problem, weights, seed, keepsModel, workers);
    this.rows = rows;
    this.problem = problem;
  }

  double weight() {
    double sum = 0;
    for (int row : rows) {
      sum += problem.data().weight(row);
    }
    return sum;
  }

  /** The weighted sum of the held-out rows' losses. */
  double loss() {
    return local.rows().heldOutLoss(rows, problem.data()::weight);
  }
}
