package org.jelboost.boost;

import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;

/** A run that leaves some rows out, so that they can judge it. */
final class HeldOut {
  final Run run;
  final LocalRows scored;
  final int[] rows;
  private final Problem problem;

  HeldOut(Problem problem, int[] rows, int fold, Workers workers) {
    double[] weights = problem.data().weights.clone();
    for (int row : rows) {
      weights[row] = 0;
    }
    this.scored = LocalRows.of(problem, weights, workers);
    this.run = scored.run(problem, Seeds.derive(problem.settings().seed, fold));
    this.rows = rows;
    this.problem = problem;
  }

  double weight() {
    double sum = 0;
    for (int row : rows) {
      sum += problem.data().weights[row];
    }
    return sum;
  }

  /** The weighted sum of the held-out rows' losses. */
  double loss() {
    return scored.heldOutLoss(rows, problem.data().weights);
  }
}
