package org.jelboost.boost;

import java.util.function.DoubleFunction;
import org.jelboost.internal.ensemble.Term;
import org.jelboost.internal.tree.Tree;

/** A fitted weak model, with its output for every row of the training table. */
sealed interface Direction {
  double at(int row);

  /** Adds {@code step} times the outputs to a block of scores. */
  void addTo(double[] scores, int from, int to, double step);

  /** The model times {@code step}. */
  Term term(double step);

  /** A tree whose leaves have the given values, by node number. */
  final class OfTree implements Direction {
    final Tree tree;
    final char[] leafOfRow;
    final double[] values;

    OfTree(Tree tree, char[] leafOfRow, double[] values) {
      this.tree = tree;
      this.leafOfRow = leafOfRow;
      this.values = values;
    }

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
  final class OfValues implements Direction {
    private final double[] values;
    private final DoubleFunction<Term> scaled;

    OfValues(double[] values, DoubleFunction<Term> scaled) {
      this.values = values;
      this.scaled = scaled;
    }

    @Override
    public double at(int row) {
      return values[row];
    }

    @Override
    public void addTo(double[] scores, int from, int to, double step) {
      for (int row = from; row < to; row++) {
        scores[row] += step * values[row];
      }
    }

    @Override
    public Term term(double step) {
      return scaled.apply(step);
    }
  }
}
