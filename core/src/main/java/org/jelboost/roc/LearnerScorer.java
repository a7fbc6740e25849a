package org.jelboost.roc;

import org.jelboost.data.Table;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;

/** A scorer that is known to have no side effects, and so may be called for more than the folds. */
record LearnerScorer(Learner<? extends ClassificationModel> learner) implements Scorer {
  @Override
  public Scores score(Table training, Table test) {
    return Scores.of(learner.fit(training), test);
  }
}
