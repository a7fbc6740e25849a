package org.jelboost.tribuo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link RocEvaluator}. An instance changes only inside {@link #changed}. */
final class RocSettings {
  double level = Estimate.DEFAULT_LEVEL;
  @Nullable IntervalMethod method;
  @Nullable String positive;
  @Nullable List<String> order;
  @Nullable Double minFpr;
  @Nullable Double maxFpr;
  CrossValidation validation = CrossValidation.withDefaults();

  RocSettings changed(Consumer<RocSettings> change) {
    RocSettings copy = new RocSettings();
    copy.level = level;
    copy.method = method;
    copy.positive = positive;
    copy.order = order;
    copy.minFpr = minFpr;
    copy.maxFpr = maxFpr;
    copy.validation = validation;
    change.accept(copy);
    // Lets core refuse a bad level or band now rather than after training.
    copy.tune(Auc.withDefaults());
    copy.band();
    return copy;
  }

  <M extends RocMeasure<M>> M tune(M measure) {
    M atLevel = measure.withLevel(level);
    return method == null ? atLevel : atLevel.withMethod(method);
  }

  Scores applyTo(Scores scores) {
    return new Tuner<>(scores)
        .set(positive, Scores::withPositive)
        .set(order, Scores::withOrder)
        .tuned();
  }

  /** The measures to report, the main one first. */
  Map<RocMetric, RocMeasure<?>> measuresFor(int classes) {
    Map<RocMetric, RocMeasure<?>> measures = new LinkedHashMap<>();
    if (order != null) {
      measures.put(RocMetric.VUS, tune(Vus.withDefaults()));
    }
    if (classes <= 2 || positive != null) {
      measures.put(RocMetric.AUC, tune(Auc.withDefaults()));
    }
    if (classes > 2) {
      measures.put(RocMetric.MACRO_AUC, tune(MacroAuc.withDefaults()));
    }
    PartialAuc band = band();
    if (band != null) {
      measures.put(RocMetric.PARTIAL_AUC, tune(band));
      measures.put(
          RocMetric.STANDARDIZED_PARTIAL_AUC, tune(band.withScale(PartialAuc.Scale.STANDARDIZED)));
    }
    return measures;
  }

  private @Nullable PartialAuc band() {
    return minFpr == null && maxFpr == null
        ? null
        : PartialAuc.between(minFpr == null ? 0 : minFpr, maxFpr == null ? 1 : maxFpr);
  }
}
