package org.jelboost.cli.internal.learner;

import java.util.List;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;

/**
 * How the command line names and sets up one of jelboost's learners.
 *
 * @param <L> the learner
 */
interface LearnerKind<L extends Learner<? extends Model>> {
  String name();

  /** What it is, in a few words for the help. */
  String summary();

  TargetType needs();

  L withDefaults();

  L asPublished();

  /** Every setting but the preset, in the order in which they are applied. */
  List<Setting<L>> settings();

  /** See {@link Candidate#trainerFor}. */
  default L settledOn(L learner, Table whole) {
    return learner;
  }
}
