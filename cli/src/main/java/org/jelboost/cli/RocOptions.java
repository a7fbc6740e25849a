package org.jelboost.cli;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.evaluation.Measures;
import org.jelboost.internal.Checks;
import org.jelboost.roc.IntervalMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose ROC measures and their intervals. */
final class RocOptions {
  @Option(
      names = "--positive",
      paramLabel = "LABEL",
      description = "The positive class; by default 1, true, yes or positive, else the rarer one.")
  private @Nullable String positive;

  @Option(
      names = "--order",
      paramLabel = "A,B,C",
      hideParamSyntax = true,
      split = ",",
      description =
          "The classes from lowest to highest, for the volume under the ROC surface (VUS).")
  private List<String> order = new ArrayList<>();

  @Option(
      names = "--max-fpr",
      paramLabel = "P",
      description = "Add the partial AUC up to this false positive rate.")
  private @Nullable Double maxFpr;

  @Option(
      names = "--min-fpr",
      paramLabel = "P",
      description = "Start the partial AUC at this false positive rate.")
  private @Nullable Double minFpr;

  @Option(
      names = "--at-fpr",
      paramLabel = "P",
      split = ",",
      description = "Add the sensitivity at this false positive rate. May be repeated.")
  private List<Double> atFprs = new ArrayList<>();

  @Option(
      names = "--average-precision",
      description = "Add the average precision, the area under the precision-recall curve.")
  private boolean averagePrecision;

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description =
          "Add sensitivity, specificity, precision and negative predictive value when a score of X or more is called positive. Choose X before seeing the scores.")
  private @Nullable Double threshold;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "For measures of a ranking: bounded, tempered, guarded, wang, yang or delong; by default bounded, and tempered for differences.")
  private @Nullable String method;

  @Mixin private LevelOption level = new LevelOption();

  /** Whether anything is asked that needs a positive class. */
  boolean needsPositive() {
    return minFpr != null
        || maxFpr != null
        || !atFprs.isEmpty()
        || averagePrecision
        || threshold != null;
  }

  /** Refuses a threshold that no probability could lie on both sides of. */
  void checkThresholdIsProbability() {
    if (threshold != null) {
      Checks.require(
          threshold >= 0 && threshold <= 1,
          "--threshold",
          threshold,
          "from 0 to 1, as a classifier's scores are probabilities");
    }
  }

  boolean needsClasses() {
    return needsPositive() || positive != null || !order.isEmpty();
  }

  /** The classes in these are as the user typed them. */
  Measures measures() {
    Measures asked =
        Measures.withDefaults()
            .withLevel(level.value())
            .withOrder(order.stream().map(String::strip).toList())
            .withSensitivitiesAt(
                atFprs.stream().distinct().map(fpr -> Checks.insideUnit("--at-fpr", fpr)).toList());
    if (minFpr != null || maxFpr != null) {
      double to = Checks.share("--max-fpr", maxFpr == null ? 1 : maxFpr);
      double from = minFpr == null ? 0 : minFpr;
      Checks.require(from >= 0 && from < to, "--min-fpr", from, "at least 0 and below --max-fpr");
      asked = asked.withPartialAuc(from, to);
    }
    if (averagePrecision) {
      asked = asked.withAveragePrecision();
    }
    if (threshold != null) {
      Checks.require(Double.isFinite(threshold), "--threshold", threshold, "finite");
      asked = asked.withThreshold(threshold);
    }
    if (method != null) {
      asked = asked.withMethod(Words.choice("--method", List.of(IntervalMethod.values()), method));
    }
    return positive == null ? asked : asked.withPositive(positive);
  }
}
