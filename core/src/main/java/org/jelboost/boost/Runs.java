package org.jelboost.boost;

import java.util.function.Supplier;
import org.jelboost.boost.Outcome.RowScores;
import org.jelboost.internal.tree.TreeShape;

/** The run that becomes the model, and whatever held-out rows judge it. */
interface Runs {
  Run main();

  boolean areJudged();

  /** The mean loss of the held-out rows; NaN if there are none. */
  double heldOutLoss();

  /** Takes a round in every run, and returns the new {@link #heldOutLoss}. */
  double advance(int round, TreeShape shape);

  /** The held-out rows' scores as they are now, available until the next call. */
  Supplier<RowScores> heldOutScores();

  /** The main run's scores of the rows. */
  RowScores trainingScores();
}
