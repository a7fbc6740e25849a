package org.jelboost.weka.internal.explorer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.plots.internal.Figures;
import org.jelboost.plots.internal.RocPlot;
import org.jelboost.roc.Auc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;

/** What the user has chosen to measure; see {@link RocControls}. */
record RocChoices(double level, String positive, double minFpr, double maxFpr, List<String> order) {
  /** The metrics for so many classes. With two, macro AUC and VUS are the AUC again. */
  static List<Metric> suiting(int classes) {
    return Measures.withDefaults()
        .withPartialAuc(0, 1)
        .withAveragePrecision()
        .rocQuantities()
        .stream()
        .filter(quantity -> classes > 2 || quantity.needsPositive())
        .sorted(
            Comparator.comparing((Quantity each) -> !each.needsPositive())
                .thenComparing(Quantity::metric))
        .map(Quantity::metric)
        .toList();
  }

  Scores applyTo(Scores scores) {
    return scores.withPositive(positive).withOrder(order);
  }

  RocMeasure<?> of(Metric metric) {
    return quantity(metric).rocMeasure().orElseThrow();
  }

  private Quantity quantity(Metric metric) {
    return Measures.withDefaults()
        .withLevel(level)
        .withPartialAuc(minFpr, maxFpr)
        .withAveragePrecision()
        .rocQuantity(metric);
  }

  /** The measure's name, with the classes that it sets against each other. */
  String describe(Metric metric) {
    String all = metric == Metric.VUS ? String.join(" < ", order) : "each class against the rest";
    return Figures.capitalized(of(metric).toString())
        + (quantity(metric).needsPositive() ? ", '" + positive + "' positive" : ", " + all);
  }

  RocPlot.Curve curve(String name, int series, Scores scores) {
    Auc auc = Auc.withDefaults().withLevel(level);
    return new RocPlot.Curve(name, series, auc.curve(applyTo(scores)), auc.of(applyTo(scores)));
  }

  RocPlot plot(List<RocPlot.Curve> curves) {
    return new RocPlot(
        "ROC, '" + positive + "' positive",
        curves,
        level,
        Optional.of(new RocPlot.Shading(minFpr, maxFpr)));
  }
}
