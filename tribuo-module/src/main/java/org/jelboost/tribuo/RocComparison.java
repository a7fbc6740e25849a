package org.jelboost.tribuo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Difference;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.Scores;

/**
 * The paired differences between the first of several models and each other one, with p-values that
 * Holm's method adjusts for their number. Its {@code toString} is a table of all measures.
 */
public final class RocComparison {
  private final List<RocSummary> models;
  private final Map<Metric, List<Difference>> differences = new LinkedHashMap<>();

  private RocComparison(List<RocSummary> models) {
    this.models = models;
    List<Scores> scores = models.stream().map(RocSummary::scores).toList();
    for (Quantity quantity : models.get(0).quantities()) {
      quantity
          .rocMeasure()
          .ifPresent(
              measure ->
                  differences.put(quantity.metric(), measure.compare(scores, Pairing.PAIRED)));
    }
  }

  /**
   * Compares results that one evaluator gave for the same examples in the same order: on one test
   * set, or from cross-validations with the same seed.
   *
   * @throws InvalidInputException if the results list different cases or measures
   */
  public static RocComparison of(List<? extends RocSummary> models) {
    Checks.atLeast("the number of models", models.size(), 2);
    RocSummary first = models.get(0);
    for (RocSummary other : models) {
      if (!titles(other).equals(titles(first))) {
        throw new InvalidInputException(
            "compared models need the same measures, but one has %s and another %s; use one evaluator and name its positive label"
                .formatted(titles(first), titles(other)));
      }
    }
    return new RocComparison(List.copyOf(models));
  }

  private static List<String> titles(RocSummary model) {
    return model.quantities().stream().map(model::title).toList();
  }

  /** Each model's own measures. */
  public List<RocSummary> models() {
    return models;
  }

  /**
   * The first model minus each other one, by VUS if the classes were ordered, else by AUC if there
   * are two or the positive one was named, else by macro AUC.
   */
  public List<Difference> differences() {
    return differences.values().iterator().next();
  }

  /**
   * The first model minus each other one, by one of the measures that the models report. Those at a
   * threshold have no differences.
   */
  public List<Difference> differences(RocMetric metric) {
    List<Difference> found = differences.get(metric.metric);
    if (found == null) {
      List<String> compared =
          models.get(0).quantities().stream()
              .filter(quantity -> differences.containsKey(quantity.metric()))
              .map(models.get(0)::title)
              .toList();
      throw new InvalidInputException(
          "the models were compared by " + compared + ", not by " + metric);
    }
    return found;
  }

  @Override
  public String toString() {
    return models.get(0).quantities().stream()
        .map(this::describe)
        .collect(Collectors.joining("\n\n"));
  }

  private String describe(Quantity quantity) {
    Metric metric = quantity.metric();
    EstimateTable table = new EstimateTable();
    for (int i = 0; i < models.size(); i++) {
      table.add("(" + (i + 1) + ") " + models.get(i).name(), models.get(i).estimate(metric), "");
    }
    List<Difference> gaps = differences.getOrDefault(metric, List.of());
    for (int i = 0; i < gaps.size(); i++) {
      Difference difference = gaps.get(i);
      String title = "(1) - (" + (i + 2) + ")";
      String test =
          String.format(
              Locale.ROOT,
              ", %s = %.2g",
              models.size() > 2 ? "adjusted p" : "p",
              difference.adjustedPValue());
      table.add(title, difference.estimate(), test);
      if (difference.estimate().method().equals("guarded")) {
        difference.bounded().ifPresent(bounded -> table.add("", bounded, ""));
      }
    }
    return models.get(0).title(quantity) + "\n" + table;
  }
}
