package org.jelboost.model;

import org.jelboost.data.Table;

/**
 * A learner whose fit the caller can drive one step at a time.
 *
 * @param <M> the kind of model
 */
public interface IterativeLearner<M extends Model> extends Learner<M> {
  /** Checks and prepares the data without taking a step. */
  Fit<M> start(Table table);

  @Override
  default M fit(Table table) {
    Fit<M> fit = start(table);
    boolean running = true;
    while (running) {
      running = fit.step();
    }
    return fit.model();
  }
}
