package org.jelboost.tribuo;

import org.jelboost.InvalidInputException;
import org.jelboost.evaluation.Metric;
import org.tribuo.Output;
import org.tribuo.evaluation.metrics.MetricID;

/**
 * The numbers of a {@link RocEvaluation}, as Tribuo's aggregators and tuners address them.
 *
 * <p>Each has an id for its estimate, and two more whose names end in {@code _lower} and {@code
 * _upper}. An average of limits over folds is not an interval: use {@link
 * RocEvaluator#summarizeFolds} for that.
 */
public enum RocMetric {
  /** The area under the ROC curve of one class against the rest. */
  AUC(Metric.AUC),
  /** The raw area over a band of false positive rates. */
  PARTIAL_AUC(Metric.PAUC),
  /** That area on McClish's scale, on which chance is 0.5. */
  STANDARDIZED_PARTIAL_AUC(Metric.PAUC_STANDARDIZED),
  /** The mean AUC of more than two classes. */
  MACRO_AUC(Metric.AUC_MACRO),
  /** The volume under the ROC surface of ordered classes. */
  VUS(Metric.VUS),
  /** The average precision of one class against the rest. */
  AVERAGE_PRECISION(Metric.AVERAGE_PRECISION),
  /** The share of the positives that reach the threshold. */
  SENSITIVITY(Metric.SENSITIVITY),
  /** The share of the negatives that stay below the threshold. */
  SPECIFICITY(Metric.SPECIFICITY),
  /** The share of positives among the examples that reach the threshold. */
  PRECISION(Metric.PRECISION),
  /** The share of negatives among the examples that stay below the threshold. */
  NPV(Metric.NPV);

  final Metric metric;

  RocMetric(Metric metric) {
    this.metric = metric;
  }

  /** The id of a measure for which {@code positive} stands against the rest. */
  public <T extends Output<T>> MetricID<T> id(T positive) {
    if (!hasPositive()) {
      throw new InvalidInputException(this + " is a measure of all classes; use id()");
    }
    return MetricIds.of(metric, positive);
  }

  /** The id of the macro AUC or the VUS. */
  public <T extends Output<T>> MetricID<T> id() {
    if (hasPositive()) {
      throw new InvalidInputException(this + " belongs to a class; use id(positive)");
    }
    return MetricIds.ofAllClasses(metric);
  }

  private boolean hasPositive() {
    return this != MACRO_AUC && this != VUS;
  }
}
