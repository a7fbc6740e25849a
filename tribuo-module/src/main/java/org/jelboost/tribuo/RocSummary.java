package org.jelboost.tribuo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;

/**
 * One model's ROC measures with their intervals. Its {@code toString} is a small table.
 *
 * <p>A measure that the data do not define, as when a class is absent, is NaN and says why. Only
 * {@link RocEvaluation} extends this class.
 */
public sealed class RocSummary permits RocEvaluation {
  private final String name;
  private final Scores scores;
  private final RocSettings settings;
  private final Map<RocMetric, Estimate> estimates = new LinkedHashMap<>();
  private final Map<String, Estimate> perClass;

  RocSummary(String name, Scores scores, RocSettings settings) {
    this.name = name;
    this.scores = scores;
    this.settings = settings;
    settings
        .measuresFor(scores.labels().size())
        .forEach((metric, measure) -> estimates.put(metric, measure.of(scores)));
    this.perClass =
        scores.labels().size() > 2
            ? settings.tune(Auc.withDefaults()).perClass(scores)
            : Map.of(scores.positive(), estimate(RocMetric.AUC));
  }

  /** The name of the class that AUC and partial AUC set against the rest. */
  public final String positive() {
    return scores.positive();
  }

  /** The AUC of the {@linkplain #positive() positive} class. */
  public final Estimate auc() {
    return Objects.requireNonNull(perClass.get(positive()));
  }

  /** The AUC of each class against the rest; of two classes, only the positive one's. */
  public final Map<String, Estimate> aucPerClass() {
    return perClass;
  }

  /** The mean AUC of more than two classes. */
  public final Estimate macroAuc() {
    return estimate(RocMetric.MACRO_AUC);
  }

  /** The raw partial AUC, if the evaluator was given a band. */
  public final Estimate partialAuc() {
    return estimate(RocMetric.PARTIAL_AUC);
  }

  /** The standardized partial AUC, if the evaluator was given a band. */
  public final Estimate standardizedPartialAuc() {
    return estimate(RocMetric.STANDARDIZED_PARTIAL_AUC);
  }

  /** The VUS, if the evaluator was given an order. */
  public final Estimate vus() {
    return estimate(RocMetric.VUS);
  }

  /** The input of any other {@link RocMeasure}, curve or difference, with its folds and weights. */
  public final Scores scores() {
    return scores;
  }

  final String name() {
    return name;
  }

  final Map<RocMetric, RocMeasure<?>> measures() {
    return settings.measuresFor(scores.labels().size());
  }

  final Estimate estimate(RocMetric metric) {
    Estimate estimate = estimates.get(metric);
    if (estimate == null) {
      throw new InvalidInputException(
          switch (metric) {
            case VUS -> "VUS needs the order of the classes; give it with withOrder";
            case AUC, MACRO_AUC -> "macro AUC needs more than two classes; use auc()";
            case PARTIAL_AUC, STANDARDIZED_PARTIAL_AUC ->
                "partial AUC needs a band of false positive rates; give it with withMaxFpr";
          });
    }
    return estimate;
  }

  final String title(RocMetric metric) {
    return measures().get(metric) + (metric.hasPositive() ? " of " + positive() : "");
  }

  @Override
  public final String toString() {
    EstimateTable table = new EstimateTable();
    estimates.forEach((metric, estimate) -> table.add(title(metric), estimate, ""));
    perClass.forEach(
        (label, estimate) -> {
          if (!label.equals(positive()) || !estimates.containsKey(RocMetric.AUC)) {
            table.add("AUC of " + label, estimate, "");
          }
        });
    return table.toString();
  }
}
