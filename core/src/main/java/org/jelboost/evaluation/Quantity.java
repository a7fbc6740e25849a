package org.jelboost.evaluation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jelboost.internal.Checks;
import org.jelboost.roc.RocMeasure;
import org.jspecify.annotations.Nullable;

/** A metric, with the classes and numbers that say exactly what is measured. */
public final class Quantity {
  private final Metric metric;
  private final Map<String, Object> details;
  private final @Nullable RocMeasure<?> ranking;

  private Quantity(Metric metric, Map<String, Object> details, @Nullable RocMeasure<?> ranking) {
    this.metric = metric;
    this.details = details;
    this.ranking = ranking;
  }

  static Quantity of(Metric metric) {
    return new Quantity(metric, Map.of(), null);
  }

  static Quantity of(Metric metric, RocMeasure<?> ranking) {
    return new Quantity(metric, Map.of(), ranking);
  }

  Quantity with(String name, Object detail) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.put(name, detail);
    return new Quantity(metric, Collections.unmodifiableMap(more), ranking);
  }

  Quantity measuredBy(UnaryOperator<RocMeasure<?>> change) {
    return new Quantity(metric, details, change.apply(rocMeasure().orElseThrow()));
  }

  public Metric metric() {
    return metric;
  }

  /**
   * Those that apply, under their names in JSON. The texts are {@code positive}, {@code class} (in
   * a list of every class against the rest) and {@code order}. The numbers are {@code quantile},
   * {@code min_fpr}, {@code max_fpr} and {@code fpr}.
   */
  public Map<String, Object> details() {
    return details;
  }

  /** The measure that takes it from scores; empty for losses and for facts about the fits. */
  public Optional<RocMeasure<?>> rocMeasure() {
    return Optional.ofNullable(ranking);
  }

  /** Whether it sets one class against the rest. */
  public boolean needsPositive() {
    return ranking != null && metric != Metric.VUS && metric != Metric.AUC_MACRO;
  }

  /** For example {@code AUC, positive malignant}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(metric.title());
    details.forEach(
        (name, detail) -> {
          if (!name.equals("class")) {
            Object shown = detail instanceof Double number ? Checks.plain(number) : detail;
            text.append(", ").append(name.replace('_', ' ')).append(' ').append(shown);
          }
        });
    return text.toString();
  }
}
