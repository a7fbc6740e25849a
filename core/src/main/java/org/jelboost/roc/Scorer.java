package org.jelboost.roc;

import org.jelboost.data.Table;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;

/** Fits a model of any kind to one table and scores the rows of another. */
@FunctionalInterface
public interface Scorer {
  /**
   * The scores of the rows of {@code test}, in order, from a model that has seen only {@code
   * training}. A positive label or order named on them carries over to the cross-validation.
   */
  Scores score(Table training, Table test);

  /** Scores by the log odds of the learner's models. */
  static Scorer of(Learner<? extends ClassificationModel> learner) {
    return new LearnerScorer(learner);
  }
}
