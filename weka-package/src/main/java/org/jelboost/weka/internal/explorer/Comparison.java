package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Predictions;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.evaluation.Trial;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.split.ClassSizes;
import org.jelboost.plots.internal.Plot;
import org.jelboost.plots.internal.PrecisionRecallPlot;
import org.jelboost.plots.internal.QuantileFanPlot;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.Scores;

/**
 * The out-of-fold predictions of several classifiers. They can be measured in any way without
 * refitting.
 *
 * @param heading the data and the folds, in one line
 * @param failures a message for each classifier that has no entry
 * @param warnings what the data and the classifiers call for, whatever the measure
 * @param key each classifier's number, name and options
 */
record Comparison(
    String heading,
    SplitPlan plan,
    List<Entry> entries,
    List<String> failures,
    List<String> warnings,
    List<String> key) {

  /** One classifier's trial; {@code series} is its place in the list, and picks its colour. */
  record Entry(Trial trial, int series) {}

  /** The labels that have instances, in their declared order; none for a numeric class. */
  List<String> classes() {
    return ClassSizes.present(
        plan.scored().schema().target().levels(), ClassSizes.of(plan.scored()));
  }

  String usualPositive() {
    return PositiveLabel.of(
        classes(), Arrays.stream(ClassSizes.of(plan.scored())).filter(size -> size > 0).toArray());
  }

  /** Every measure that suits the class, the one to start on first. */
  List<Standing> standings(MeasureChoices choices) {
    if (entries.isEmpty()) {
      return List.of();
    }
    List<Trial> trials = entries.stream().map(Entry::trial).toList();
    Map<String, Standing> byTitle = new LinkedHashMap<>();
    for (Measures measures : choices.suiting(classes())) {
      Standing.allOf(this, measures.of(trials)).stream()
          .filter(standing -> standing.className().map(classes()::contains).orElse(true))
          .forEach(standing -> byTitle.put(standing.title(), standing));
    }
    return List.copyOf(byTitle.values());
  }

  int seriesOf(String name) {
    return entries.stream()
        .filter(entry -> entry.trial().name().equals(name))
        .findFirst()
        .orElseThrow()
        .series();
  }

  /** The plots that do not depend on the measure, by the title of their tab. */
  Map<String, List<Plot>> curves(RocChoices choices) {
    if (entries.isEmpty()) {
      return Map.of();
    }
    if (!plan.scored().schema().target().isNominal()) {
      return Map.of("Predictions", entries.stream().flatMap(entry -> fan(entry).stream()).toList());
    }
    Map<String, List<Plot>> tabs = new LinkedHashMap<>();
    tabs.put("ROC curves", List.of(roc(choices)));
    tabs.put("Precision and recall", List.of(precisionAndRecall(choices)));
    return tabs;
  }

  private Plot roc(RocChoices choices) {
    return choices.plot(
        entries.stream()
            .map(
                entry ->
                    choices.curve(entry.trial().name(), entry.series(), entry.trial().scores()))
            .toList());
  }

  private Plot precisionAndRecall(RocChoices choices) {
    List<PrecisionRecallPlot.Curve> curves = new ArrayList<>();
    for (Entry entry : entries) {
      Scores scores = choices.applyTo(entry.trial().scores());
      curves.add(
          new PrecisionRecallPlot.Curve(
              entry.trial().name(),
              entry.series(),
              AveragePrecision.curve(scores),
              choices.of(Metric.AVERAGE_PRECISION).of(scores)));
    }
    return new PrecisionRecallPlot(
        "Precision and recall, '" + choices.positive() + "' positive",
        curves,
        AveragePrecision.chance(choices.applyTo(entries.get(0).trial().scores())));
  }

  private Optional<Plot> fan(Entry entry) {
    Predictions made = entry.trial().predictions().get(0);
    int[] predicted =
        IntStream.range(0, made.values().length)
            .filter(row -> Double.isFinite(made.values()[row][0]))
            .toArray();
    if (predicted.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new QuantileFanPlot(
            entry.trial().name(),
            plan.scored().schema().target().name(),
            entry.series(),
            made.quantileLevels(),
            Arrays.stream(predicted).mapToObj(row -> made.values()[row]).toArray(double[][]::new),
            plan.scored().select(predicted).target().toArray()));
  }
}
