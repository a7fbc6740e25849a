package org.jelboost.cli.internal.learner;

import java.util.List;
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

  /** What a user should know before trusting its results on this table. */
  default List<String> warningsFor(Table whole) {
    return List.of();
  }
}
