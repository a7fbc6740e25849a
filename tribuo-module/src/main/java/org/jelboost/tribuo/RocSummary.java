package org.jelboost.tribuo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Cutoff;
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
  private final List<Quantity> quantities;
  private final Map<Metric, Estimate> estimates = new LinkedHashMap<>();
  private final Map<String, Estimate> perClass;

  RocSummary(String name, Scores scores, RocSettings settings) {
    this.name = name;
    this.scores = scores;
    this.quantities = settings.quantitiesFor(scores.labels().size());
    quantities.forEach(each -> estimates.put(each.metric(), each.estimate(scores)));
    this.perClass =
        scores.labels().size() > 2
            ? settings.measures().auc().perClass(scores)
            : Map.of(scores.positive(), estimate(Metric.AUC));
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
    return estimate(Metric.AUC_MACRO);
  }

  /** The raw partial AUC, if the evaluator was given a band. */
  public final Estimate partialAuc() {
    return estimate(Metric.PAUC);
  }

  /** The standardized partial AUC, if the evaluator was given a band. */
  public final Estimate standardizedPartialAuc() {
    return estimate(Metric.PAUC_STANDARDIZED);
  }

  /** The VUS, if the evaluator was given an order. */
  public final Estimate vus() {
    return estimate(Metric.VUS);
  }

  /** The average precision, if the evaluator was asked for it. */
  public final Estimate averagePrecision() {
    return estimate(Metric.AVERAGE_PRECISION);
  }

  /** The sensitivity, the specificity or a predictive value, if the evaluator has a threshold. */
  public final Estimate atThreshold(Cutoff.Share share) {
    return estimate(Metric.valueOf(share.name()));
  }

  /** The input of any other {@link RocMeasure}, curve or difference, with its folds and design. */
  public final Scores scores() {
    return scores;
  }

  final String name() {
    return name;
  }

  final List<Quantity> quantities() {
    return quantities;
  }

  final Estimate estimate(Metric metric) {
    Estimate estimate = estimates.get(metric);
    if (estimate == null) {
      throw new InvalidInputException(
          switch (metric) {
            case VUS -> "VUS needs the order of the classes; give it with withOrder";
            case AUC, AUC_MACRO -> "macro AUC needs more than two classes; use auc()";
            case AVERAGE_PRECISION -> "ask for average precision with withAveragePrecision";
            case SENSITIVITY, SPECIFICITY, PRECISION, NPV ->
                metric.title() + " needs a threshold; give it with withThreshold";
            default -> "partial AUC needs a band of false positive rates; give it with withMaxFpr";
          });
    }
    return estimate;
  }

  final String title(Quantity quantity) {
    String whose = quantity.needsPositive() ? " of " + positive() : "";
    return quantity.details().get("threshold") instanceof Double threshold
        ? quantity.metric().title() + whose + " at " + Checks.plain(threshold)
        : quantity.rocMeasure().orElseThrow() + whose;
  }

  @Override
  public final String toString() {
    EstimateTable table = new EstimateTable();
    quantities.forEach(each -> table.add(title(each), estimate(each.metric()), ""));
    perClass.forEach(
        (label, estimate) -> {
          if (!label.equals(positive()) || !estimates.containsKey(Metric.AUC)) {
            table.add("AUC of " + label, estimate, "");
          }
        });
    return table.toString();
  }
}
