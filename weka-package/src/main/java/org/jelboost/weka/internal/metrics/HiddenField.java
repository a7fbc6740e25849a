package org.jelboost.weka.internal.metrics;

import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Evaluation;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.RegressionSplitEvaluator;

/**
 * The fields that the metrics need and Weka gives no access to. They are part of its saved files,
 * so they are unlikely to change. One that has changed reads as empty and is not written.
 */
final class HiddenField {
  static final HiddenField METRICS = new HiddenField(Evaluation.class, "m_pluginMetrics");
  static final HiddenField SHOWN = new HiddenField(Evaluation.class, "m_metricsToDisplay");
  static final HiddenField FOLD_COUNT = new HiddenField(Evaluation.class, "m_NumFolds");
  static final HiddenField PRIOR_WEIGHT = new HiddenField(Evaluation.class, "m_ClassPriorsSum");

  private final @Nullable Field field;

  HiddenField(Class<?> owner, String name) {
    field = open(owner, name);
  }

  /** The metrics that have columns in an experiment with this split evaluator. */
  static Optional<Object> metricsOf(Object splitEvaluator) {
    Class<?> owner =
        splitEvaluator instanceof ClassifierSplitEvaluator
            ? ClassifierSplitEvaluator.class
            : RegressionSplitEvaluator.class;
    return new HiddenField(owner, "m_pluginMetrics").in(splitEvaluator);
  }

  Optional<Object> in(Object owner) {
    try {
      return field == null ? Optional.empty() : Optional.ofNullable(field.get(owner));
    } catch (IllegalAccessException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  double numberIn(Object owner) {
    return in(owner).orElse(0) instanceof Number number ? number.doubleValue() : 0;
  }

  void set(Object owner, Object value) {
    try {
      if (field != null) {
        field.set(owner, value);
      }
    } catch (IllegalAccessException | IllegalArgumentException e) {
      // The owner keeps what it has.
    }
  }

  private static @Nullable Field open(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      return field.trySetAccessible() ? field : null;
    } catch (NoSuchFieldException e) {
      return null;
    }
  }
}
