package org.jelboost.cli.internal.learner;

import java.util.Optional;
import org.jelboost.data.Table;
import org.jelboost.model.Model;

/** A fitted model of ours or of Weka's. */
public interface Predictor {
  /** Predicts the rows of a table that has the columns and levels of the training table. */
  Predictions predict(Table table);

  /** The model, if it is one of ours. */
  Optional<Model> model();
}
