package org.jelboost.weka.internal;

import java.util.List;
import org.jelboost.boost.PredictionInterval;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Row;
import org.jelboost.weka.QuantilePredictor;
import weka.core.Instance;

/**
 * The predictions of the two quantile classifiers, whose options give them different parents. The
 * getters and setters of their common options cannot live here too: Weka's dialog finds them by
 * {@code java.beans.Introspector}, which before Java 17.0.14 overlooks an interface's default
 * methods.
 */
public interface QuantileAdapter extends QuantilePredictor {
  QuantileModel core();

  Row row(Instance instance);

  @Override
  default List<Double> quantileLevels() {
    return core().quantileLevels();
  }

  @Override
  default double[] predictQuantiles(Instance instance) {
    return core().quantiles(row(instance));
  }

  @Override
  default double[][] predictIntervals(Instance instance, double coverage) {
    PredictionInterval interval = core().interval(row(instance), coverage);
    return new double[][] {{interval.lower(), interval.upper()}};
  }
}
