package org.jelboost.internal.boost;

import java.util.List;
import java.util.function.Supplier;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.tree.TreeShape;

/** Takes the rounds of one fit where its rows lie, and lets any held-out rows judge them. */
public interface Backend {
  /** The function of each output after the first {@code rounds} rounds. */
  List<AdditiveFunction> functions(int rounds);

  boolean hasConverged();

  boolean holdsOut();

  /** Takes a round in the model, and in any others that only serve to judge it. */
  void advance(int round, TreeShape shape);

  /** The mean loss of the held-out rows. */
  double heldOutLoss();

  /** The held-out rows' scores as they are now, available until the next call. */
  Supplier<RowScores> heldOutScores();

  /** The model's scores of the rows. */
  RowScores trainingScores();
}
