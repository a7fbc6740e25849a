package org.jelboost.evaluation;

import java.util.Optional;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;

/** A way to fit a model of any library and to predict with it. */
@FunctionalInterface
public interface Fitter {
  Predictor fit(Table training);

  /** A fitted model. */
  @FunctionalInterface
  interface Predictor {
    /** Predicts the rows of a table whose target has the levels that it had in training. */
    Predictions predict(Table table);

    /** The model, if it is one of jelboost's. */
    default Optional<Model> model() {
      return Optional.empty();
    }
  }

  /** Fits one of jelboost's learners. */
  static Fitter of(Learner<?> learner) {
    return training -> {
      Model fitted = learner.fit(training);
      return new Predictor() {
        @Override
        public Predictions predict(Table table) {
          return Predictions.of(fitted, table);
        }

        @Override
        public Optional<Model> model() {
          return Optional.of(fitted);
        }
      };
    };
  }
}
