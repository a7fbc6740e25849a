package org.jelboost.model;

import org.jelboost.data.Table;

/**
 * Immutable, validated settings that turn a table into a model. The same table and seed give the
 * same model for any number of threads.
 *
 * @param <M> the kind of model
 */
@FunctionalInterface
public interface Learner<M extends Model> {
  /**
   * Fits a model. Rows whose target is missing or whose weight is 0 are left out.
   *
   * @throws org.jelboost.InvalidInputException if the learner cannot use the table
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  M fit(Table table);
}
