package org.jelboost.weka.internal.metrics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.experiment.Experiment;

/**
 * Whether the running experiment has columns for a metric. An experiment counts its columns when it
 * is made and fails on any further number, so one that was saved before the package was installed
 * must get none.
 *
 * <p>Weka does not show a metric the experiment. The Experimenter's can be found from its thread.
 * Elsewhere it has no columns if no experiment that has them was made or loaded in this JVM.
 */
final class ExperimentColumns {
  private static final Set<String> METRICS_WITH_COLUMNS = ConcurrentHashMap.newKeySet();

  private ExperimentColumns() {}

  /** Notes that some experiment has columns for the metric. */
  static void note(AbstractEvaluationMetric metric) {
    METRICS_WITH_COLUMNS.add(metric.getMetricName());
  }

  static boolean existFor(AbstractEvaluationMetric metric) {
    String name = metric.getMetricName();
    return inExperimenter().orElse(name) instanceof List<?> metrics
        ? metrics.stream()
            .anyMatch(
                each ->
                    each instanceof AbstractEvaluationMetric held
                        && held.getMetricName().equals(name))
        : METRICS_WITH_COLUMNS.contains(name);
  }

  private static Optional<Object> inExperimenter() {
    Thread runner = Thread.currentThread();
    return new HiddenField(runner.getClass(), "m_ExpCopy")
        .in(runner)
        .filter(Experiment.class::isInstance)
        .flatMap(ExperimentColumns::splitEvaluatorOf)
        .flatMap(HiddenField::metricsOf);
  }

  /** Result producers nest, and share no interface for what they hold. */
  private static Optional<Object> splitEvaluatorOf(Object holder) {
    return property(holder, "getSplitEvaluator")
        .or(
            () ->
                property(holder, "getResultProducer").flatMap(ExperimentColumns::splitEvaluatorOf));
  }

  private static Optional<Object> property(Object holder, String getter) {
    try {
      return Optional.ofNullable(holder.getClass().getMethod(getter).invoke(holder));
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }
}
