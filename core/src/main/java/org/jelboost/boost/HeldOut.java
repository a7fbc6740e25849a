package org.jelboost.boost;

import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;

/** A run that leaves some rows out, so that they can judge it. */
final class HeldOut {
  final Run run;
  final int[] rows;
  private final Problem problem;
  private final Workers workers;

  HeldOut(Problem problem, int[] rows, int fold, Workers workers) {
    double[] weights = problem.data().weights.clone();
    for (int row : rows) {
      weights[row] = 0;
    }
    this.run = new Run(problem, weights, Seeds.derive(problem.settings().seed, fold), workers);
    this.rows = rows;
    this.problem = problem;
    this.workers = workers;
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
    return workers.sumBlocks(rows.length, this::loss);
  }

  private double loss(int from, int to) {
    double[] scores = new double[run.scores.length];
    double sum = 0;
    for (int i = from; i < to; i++) {
      for (int output = 0; output < scores.length; output++) {
        scores[output] = run.scores[output][rows[i]];
      }
      sum += problem.data().weights[rows[i]] * problem.loss().heldOutLoss(rows[i], scores);
    }
    return sum;
  }
}
