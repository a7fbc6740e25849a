package org.jelboost.evaluation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Cutoff;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;

/** A metric, with the classes and numbers that say exactly what is measured. */
public final class Quantity {
  private final Metric metric;
  private final Map<String, Object> details;
  private final @Nullable RocMeasure<?> ranking;
  private final @Nullable Function<Scores, Estimate> ofScores;

  private Quantity(
      Metric metric,
      Map<String, Object> details,
      @Nullable RocMeasure<?> ranking,
      @Nullable Function<Scores, Estimate> ofScores) {
    this.metric = metric;
    this.details = details;
    this.ranking = ranking;
    this.ofScores = ofScores;
  }

  static Quantity of(Metric metric) {
    return new Quantity(metric, Map.of(), null, null);
  }

  static Quantity of(Metric metric, RocMeasure<?> ranking) {
    return new Quantity(metric, Map.of(), ranking, ranking::of);
  }

  static Quantity of(Cutoff cutoff, Cutoff.Share share) {
    return new Quantity(
        Metric.valueOf(share.name()), Map.of(), null, scores -> cutoff.of(share, scores));
  }

  Quantity with(String name, Object detail) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.put(name, detail);
    return new Quantity(metric, Collections.unmodifiableMap(more), ranking, ofScores);
  }

  Quantity measuredBy(UnaryOperator<RocMeasure<?>> change) {
    RocMeasure<?> changed = change.apply(rocMeasure().orElseThrow());
    return new Quantity(metric, details, changed, changed::of);
  }

  /**
   * Its estimate from one model's scores, for the positive class and the order that they name.
   *
   * @throws InvalidInputException if it is a loss or a fact about the fits
   */
  public Estimate estimate(Scores scores) {
    if (ofScores == null) {
      throw new InvalidInputException("scores alone do not give the " + metric.title());
    }
    return ofScores.apply(scores);
  }

  public Metric metric() {
    return metric;
  }

  /**
   * Those that apply, under their names in JSON. The texts are {@code positive}, {@code class} (in
   * a list of every class against the rest) and {@code order}. The numbers are {@code quantile},
   * {@code min_fpr}, {@code max_fpr}, {@code fpr}, {@code threshold} and {@code chance} (the
   * average precision of a guess).
   */
  public Map<String, Object> details() {
    return details;
  }

  /** The measure of a ranking, which also compares models; empty for any other quantity. */
  public Optional<RocMeasure<?>> rocMeasure() {
    return Optional.ofNullable(ranking);
  }

  /** Whether it sets one class against the rest. */
  public boolean needsPositive() {
    return ofScores != null && metric != Metric.VUS && metric != Metric.AUC_MACRO;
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
