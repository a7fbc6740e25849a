package org.jelboost.tribuo;

import java.util.Map;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Metric;
import org.tribuo.Output;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.evaluation.metrics.MetricTarget;

/** Spreads an estimate over Tribuo's map of single numbers. */
final class MetricIds {
  private MetricIds() {}

  static <T extends Output<T>> MetricID<T> of(Metric metric, T positive) {
    return new MetricID<>(new MetricTarget<>(positive), metric.toString());
  }

  /** The target already says that an AUC is the macro average. */
  static <T extends Output<T>> MetricID<T> ofAllClasses(Metric metric) {
    return new MetricID<>(
        MetricTarget.<T>macroAverageTarget(),
        (metric == Metric.AUC_MACRO ? Metric.AUC : metric).toString());
  }

  static <T extends Output<T>> void put(
      Map<MetricID<T>, Double> values, MetricID<T> id, Estimate estimate) {
    values.put(id, estimate.value());
    values.put(new MetricID<>(id.getA(), id.getB() + "_lower"), estimate.lower());
    values.put(new MetricID<>(id.getA(), id.getB() + "_upper"), estimate.upper());
  }
}
