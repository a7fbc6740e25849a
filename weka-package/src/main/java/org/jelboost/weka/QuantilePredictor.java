package org.jelboost.weka;

import java.util.List;
import weka.classifiers.IntervalEstimator;
import weka.core.Instance;

/** A built classifier that predicts several quantiles. Its evaluation reports on each of them. */
public interface QuantilePredictor extends IntervalEstimator {
  /** The levels τ, rising. */
  List<Double> quantileLevels();

  /** The quantile at each of {@link #quantileLevels()}. They never cross. */
  double[] predictQuantiles(Instance instance);
}
