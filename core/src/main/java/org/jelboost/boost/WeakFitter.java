package org.jelboost.boost;

import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeGrower;
import org.jelboost.internal.tree.TreeShape;
import org.jelboost.model.WeakLearner;

/** A weak learner that has been prepared for one table and one thread. */
@FunctionalInterface
interface WeakFitter {
  /**
   * Fits the responses gradient / weight by weighted least squares. Rows of weight 0 take no part.
   * The result is valid until the next call. Only trees heed {@code shape}.
   */
  Direction fit(double[] gradients, double[] weights, TreeShape shape, long seed);

  /** Makes a fitter for each workspace, sharing what was prepared from the table. */
  @FunctionalInterface
  interface Source {
    WeakFitter create(Workers workers);
  }

  /** The weak learner that the settings name. If it {@code votes}, its outputs are −1, 0 or 1. */
  static Source chosenIn(Settings settings, Tuning tuning, Table table, boolean votes) {
    WeakLearner hosted = settings.hosted;
    if (hosted != null) {
      return workers -> new HostedFitter(hosted, table, votes);
    }
    if (settings.growsTrees()) {
      BinnedTable binned =
          BinnedTable.of(table, tuning.count(Knob.BINS), Workers.of(settings.threads));
      return workers -> trees(new TreeGrower(binned, workers), votes);
    }
    if (votes) {
      throw new InvalidInputException(
          "weak-learner must be tree or a classifier for CB-AdaBoost, but is linear");
    }
    LinearDesign design = new LinearDesign(table);
    return workers -> new OneVariableFitter(design, workers);
  }

  private static WeakFitter trees(TreeGrower grower, boolean votes) {
    return (gradients, weights, shape, seed) -> {
      Tree tree = grower.grow(gradients, weights, shape, seed);
      double[] values = tree.leafValues();
      for (int node = 0; votes && node < values.length; node++) {
        values[node] = Math.signum(values[node]);
      }
      return new Direction.OfTree(tree, grower.leafOfRow(), values);
    };
  }
}
