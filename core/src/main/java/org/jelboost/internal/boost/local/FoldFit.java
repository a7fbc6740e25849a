package org.jelboost.internal.boost.local;

import org.jelboost.internal.boost.GrowingModel;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.holdout.Fold;

/** A growing model with its rows in memory, and those among them that it does not learn from. */
final class FoldFit {
  final ArrayRows rows;
  final GrowingModel model;
  final int[] heldOut;

  FoldFit(Problem problem, double[] allWeights, Fold fold, long seed, boolean keepsTerms) {
    double[] weights = new double[allWeights.length];
    for (int row : fold.training()) {
      weights[row] = allWeights[row];
    }
    this.rows = new ArrayRows(problem.loss(), weights);
    this.model = new GrowingModel(problem, rows, seed, keepsTerms);
    this.heldOut = fold.heldOut();
  }
}
