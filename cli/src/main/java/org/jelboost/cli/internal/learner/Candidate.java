package org.jelboost.cli.internal.learner;

import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;

/** A learner as the user named it, with its settings checked. */
public interface Candidate {
  /** The text given to {@code --learner}. */
  String name();

  TargetType needs();

  /** Settles what must be the same in every fold of {@code whole}, such as the normal label. */
  Fitter fitterFor(Table whole);
}
