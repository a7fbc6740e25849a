package org.jelboost.weka.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.Evaluation;

/** A list that is saved as a plain one without some of its elements. */
final class Unsaved<T> extends ArrayList<T> {
  private static final long serialVersionUID = 1;

  private final transient List<?> leftOut;
  private final transient boolean isNullIfEmpty;

  private Unsaved(List<T> elements, List<?> leftOut, boolean isNullIfEmpty) {
    super(elements);
    this.leftOut = leftOut;
    this.isNullIfEmpty = isNullIfEmpty;
  }

  /**
   * Has an evaluation saved as a Weka without the package would save it, so that a model that holds
   * it loads there. Until then it keeps the metrics.
   */
  static void leaveMetricsOutOf(Evaluation evaluation) {
    List<AbstractEvaluationMetric> all = evaluation.getPluginMetrics();
    if (all == null || all instanceof Unsaved) {
      return;
    }
    List<AbstractEvaluationMetric> ours =
        all.stream().filter(LazyMetric.class::isInstance).toList();
    List<String> names =
        ours.stream()
            .map(metric -> metric.getMetricName().toLowerCase(Locale.getDefault()))
            .toList();
    HiddenField.METRICS.set(evaluation, new Unsaved<>(all, ours, true));
    HiddenField.SHOWN.set(
        evaluation, new Unsaved<>(evaluation.getMetricsToDisplay(), names, false));
  }

  private @Nullable Object writeReplace() {
    List<T> saved = new ArrayList<>(this);
    saved.removeIf(leftOut::contains);
    return saved.isEmpty() && isNullIfEmpty ? null : saved;
  }
}
