package org.jelboost.model;

/**
 * A fit in progress. It holds the training data, belongs to one thread, and needs no closing.
 *
 * @param <M> the kind of model
 */
public interface Fit<M extends Model> {
  /**
   * Takes one more step unless the fit has ended.
   *
   * @return whether a step was taken
   * @throws java.util.concurrent.CancellationException if the thread is interrupted; the fit then
   *     takes no further steps, but still gives the model of those it completed
   */
  boolean step();

  /** The model so far, valid before the first step too. Later steps do not change it. */
  M model();
}
