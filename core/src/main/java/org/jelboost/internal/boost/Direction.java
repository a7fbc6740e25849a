package org.jelboost.internal.boost;

import java.util.function.DoubleFunction;
import org.jelboost.internal.ensemble.Term;
import org.jelboost.internal.tree.Tree;

/** A fitted weak model, with its output for every row of the training table. */
@SuppressWarnings("ArrayRecordComponent") // Short-lived carriers that are never compared.
public sealed interface Direction {
  double at(int row);

  /** Adds {@code step} times the outputs to a block of scores. */
  default void addTo(double[] scores, int from, int to, double step) {
    for (int row = from; row < to; row++) {
      scores[row] += step * at(row);
    }
  }

  /** The model times {@code step}. */
  Term term(double step);

  /** A tree whose leaves have the given values, by node number. */
  record OfTree(Tree tree, char[] leafOfRow, double[] values) implements Direction {
    @Override
    public double at(int row) {
      return values[leafOfRow[row]];
    }

    @Override
    public void addTo(double[] scores, int from, int to, double step) {
      for (int row = from; row < to; row++) {
        scores[row] += step * values[leafOfRow[row]];
      }
    }

    @Override
    public Term term(double step) {
      return new Term.OfTree(tree.withLeafValues(node -> step * values[node]));
    }
  }

  /** Any other model. */
  record OfValues(double[] values, DoubleFunction<Term> scaled) implements Direction {
    @Override
    public double at(int row) {
      return values[row];
    }

    @Override
    public Term term(double step) {
      return scaled.apply(step);
    }
  }
}
