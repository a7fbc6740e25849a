package org.jelboost.model;

import java.io.Serializable;
import org.jelboost.data.Row;

/** What a {@link WeakLearner} fitted. It must be safe to call from several threads. */
@FunctionalInterface
public interface WeakModel extends Serializable {
  /** A finite prediction. For a nominal target it is the class, −1 or +1, or 0 to abstain. */
  double predict(Row row);
}
