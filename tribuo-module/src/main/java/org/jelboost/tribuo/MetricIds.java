package org.jelboost.tribuo;

import java.util.Map;
import org.jelboost.el.Estimate;
import org.tribuo.Output;
import org.tribuo.evaluation.metrics.MetricID;

/** Spreads an estimate over Tribuo's map of single numbers. */
final class MetricIds {
  private MetricIds() {}

  static <T extends Output<T>> void put(
      Map<MetricID<T>, Double> values, MetricID<T> id, Estimate estimate) {
    values.put(id, estimate.value());
    values.put(new MetricID<>(id.getA(), id.getB() + "_lower"), estimate.lower());
    values.put(new MetricID<>(id.getA(), id.getB() + "_upper"), estimate.upper());
  }
}
