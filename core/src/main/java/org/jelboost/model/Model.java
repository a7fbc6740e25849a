package org.jelboost.model;

import java.io.Serializable;
import org.jelboost.data.Schema;
import org.jelboost.internal.Workers;

/**
 * A fitted model: immutable, and safe to share between threads.
 *
 * <p>Methods that take a {@link org.jelboost.data.Row} read it in the order of {@link #schema()}.
 * Those that take a {@link org.jelboost.data.Table} match columns and levels by name. Java
 * serialization stores the same bytes as {@link #save()}.
 */
public interface Model extends Serializable {
  /** The columns that the model was fitted to. */
  Schema schema();

  /** The model in the format that every later version reads. */
  SavedModel save();

  /**
   * This model, predicting a table on at most {@code threads} threads; 0 means one for each core. A
   * fitted model starts with its learner's limit. The limit is not saved, so a loaded one has none.
   */
  default Model withThreads(int threads) {
    Workers.checkThreads(threads);
    return this;
  }
}
