package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Difference;
import org.jelboost.internal.Checks;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;

/** The ROC measures that suit some classes, and their estimates and paired differences. */
final class RocMeasurer {
  private final Measures measures;
  private final List<Quantity> quantities = new ArrayList<>();

  /** The measures must be settled; {@code like} shows the classes and the kind of score. */
  RocMeasurer(Measures measures, Scores like) {
    this.measures = measures;
    if (measures.order().size() > 2) {
      quantities.add(
          measures.rocQuantity(Metric.VUS).with("order", String.join(",", measures.order())));
    }
    if (measures.positive().isPresent()) {
      quantities.addAll(againstTheRest(measures.positive().get()).toList());
    } else if (like.hasScoreForEachClass()) {
      quantities.add(measures.rocQuantity(Metric.AUC_MACRO));
      for (String label : like.labels()) {
        againstTheRest(label).forEach(quantity -> quantities.add(quantity.with("class", label)));
      }
    } else if (quantities.isEmpty()) {
      throw new InvalidInputException(
          "one score cannot rank more than two classes (%s); name the positive one, or their order"
              .formatted(Checks.listed(like.labels())));
    }
  }

  private Stream<Quantity> againstTheRest(String label) {
    return measures.rocQuantities().stream()
        .filter(Quantity::needsPositive)
        .map(quantity -> quantity.with("positive", label));
  }

  /** The measure that is listed first. */
  RocMeasure<?> headline() {
    return quantities.get(0).rocMeasure().orElseThrow();
  }

  List<Measurement> estimates(NamedScores model) {
    return quantities.stream()
        .map(quantity -> estimate(model.model(), quantity, view(quantity, model)))
        .toList();
  }

  private static Measurement estimate(String model, Quantity quantity, Scores scores) {
    return Measurement.of(
        model,
        quantity.metric() == Metric.AVERAGE_PRECISION
            ? quantity.with("chance", AveragePrecision.chance(scores))
            : quantity,
        quantity.estimate(scores));
  }

  /** The first model minus each other one. */
  List<Measurement> differences(List<NamedScores> models) {
    List<Measurement> all = new ArrayList<>();
    for (Quantity quantity : quantities.stream().filter(RocMeasurer::isCompared).toList()) {
      List<Scores> views = models.stream().map(model -> view(quantity, model)).toList();
      List<Difference> gaps = quantity.rocMeasure().orElseThrow().compare(views, Pairing.PAIRED);
      for (int other = 1; other < models.size(); other++) {
        all.add(
            Measurement.of(
                models.get(0).model(), models.get(other).model(), quantity, gaps.get(other - 1)));
      }
    }
    return all;
  }

  /** A difference for each class, or on a second scale, would only repeat the others. */
  private static boolean isCompared(Quantity quantity) {
    return quantity.rocMeasure().isPresent()
        && !quantity.details().containsKey("class")
        && quantity.metric() != Metric.PAUC_STANDARDIZED;
  }

  private Scores view(Quantity quantity, NamedScores model) {
    Scores scores = measures.applyTo(model.scores());
    return quantity.details().get("positive") instanceof String label
        ? scores.withPositive(label)
        : scores;
  }
}
