package org.jelboost.internal.boost.local;

import java.util.function.Function;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.GrowingModel;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.holdout.Fold;

/** A growing model with its rows in memory, and those among them that it does not learn from. */
final class FoldFit {
  final ArrayRows rows;
  final GrowingModel model;
  final int[] heldOut;

  /** Makes a fitter for a workspace. Fits that see the same columns have the same maker. */
  final Function<Workers, WeakFitter> fitter;

  FoldFit(
      Problem problem,
      double[] allWeights,
      Fold fold,
      Fitters fitters,
      long seed,
      boolean keepsTerms) {
    double[] weights = new double[allWeights.length];
    for (int row : fold.training()) {
      weights[row] = allWeights[row];
    }
    this.rows = new ArrayRows(problem.loss(), weights);
    this.model = new GrowingModel(problem, rows, seed, keepsTerms);
    this.fitter = fitters.of(fold, seed);
    this.heldOut = fold.heldOut();
  }
}
