package org.jelboost.cli.internal.learner;

import java.util.List;
import java.util.Optional;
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

  /**
   * Fixes the class that monotone constraints refer to: the learner's own, else {@code positive},
   * else the usual one of {@code whole}.
   */
  default Candidate settledOn(Table whole, Optional<String> positive) {
    return this;
  }

  /** A line that says what was so fixed. */
  default Optional<String> heading() {
    return Optional.empty();
  }

  /** What a user should know before trusting its results on this table. */
  default List<String> warningsFor(Table whole) {
    return List.of();
  }
}
