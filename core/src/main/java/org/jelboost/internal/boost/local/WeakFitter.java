package org.jelboost.internal.boost.local;

import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeGrower;
import org.jelboost.internal.tree.TreeShape;

/** A weak learner that has been prepared for one table and one thread. */
@FunctionalInterface
interface WeakFitter {
  /**
   * Fits the responses gradient / weight by weighted least squares. Rows of weight 0 take no part.
   * The result is valid until the next call. Only trees heed {@code shape}.
   */
  Direction fit(double[] gradients, double[] weights, TreeShape shape, long seed);

  /** Regression trees or, if they {@code vote}, the signs of their leaves. */
  static WeakFitter trees(TreeGrower grower, boolean vote) {
    return (gradients, weights, shape, seed) -> {
      Tree tree = grower.grow(gradients, weights, shape, seed);
      double[] values = tree.leafValues();
      for (int node = 0; vote && node < values.length; node++) {
        values[node] = Math.signum(values[node]);
      }
      return new Direction.OfTree(tree, grower.leafOfRow(), values);
    };
  }
}
