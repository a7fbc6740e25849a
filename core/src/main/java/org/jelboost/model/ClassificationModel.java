package org.jelboost.model;

import java.util.List;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.internal.order.ByName;

/** A model that gives each class a probability. Results are in the order of {@link #classes()}. */
public interface ClassificationModel extends Model {
  /** The levels of the target. */
  default List<String> classes() {
    return schema().target().levels();
  }

  /** The class probabilities, which sum to 1. A class without training rows gets 0. */
  double[] probabilities(Row row);

  /** The class probabilities of every row, indexed by row and then by class. */
  double[][] probabilities(Table table);

  /**
   * log(p / (1 − p)) of each class, computed without forming p. Rank by these: probabilities that
   * round to 0 or 1 make false ties.
   */
  double[] logOdds(Row row);

  /** The log odds of every row, indexed by row and then by class. */
  double[][] logOdds(Table table);

  /** The most probable class; of several, the first by name. */
  default String predict(Row row) {
    return classes().get(ByName.mostProbable(probabilities(row), classes()));
  }
}
