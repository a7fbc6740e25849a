package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Metric;
import org.jelboost.plots.internal.Figures;
import org.jelboost.plots.internal.IntervalPlot;
import org.jelboost.plots.internal.Plot;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import weka.core.Utils;

/**
 * The out-of-fold scores of several classifiers. They can be measured in any way without refitting.
 *
 * @param failures a message for each classifier that has no entry
 * @param warnings what the data and the classifiers call for, whatever the measure
 * @param key each classifier's number, name and options
 */
record Comparison(
    List<Entry> entries, List<String> failures, List<String> warnings, List<String> key) {
  private static final String READING =
      "An interval above 0 favours the first classifier, and one that holds 0 decides nothing. Holm p allows for the number of comparisons.\n";

  /** One classifier's scores; {@code series} is its place in the list, and picks its colour. */
  record Entry(String name, int series, Scores scores) {}

  /** Each classifier's interval, and the first one's paired difference from each other one. */
  Findings intervals(RocChoices choices, Metric chosen) {
    StringBuilder text = new StringBuilder();
    failures.forEach(failure -> text.append(failure).append("\n\n"));
    if (entries.isEmpty()) {
      return new Findings(List.of(), text.toString());
    }
    RocMeasure<?> measure = choices.of(chosen);
    List<Scores> scores = entries.stream().map(entry -> choices.applyTo(entry.scores())).toList();
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    List<IntervalPlot.Row> rows = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Estimate estimate = measure.of(scores.get(i));
      estimates.put(entries.get(i).name(), estimate);
      rows.add(IntervalPlot.Row.of(entries.get(i).name(), entries.get(i).series(), estimate));
    }
    String interval = " with " + Figures.percent(choices.level()) + " interval";
    List<Plot> plots = new ArrayList<>();
    plots.add(
        new IntervalPlot(
            choices.describe(chosen),
            "Mean over the folds," + interval,
            OptionalDouble.empty(),
            rows));
    text.append(choices.describe(chosen)).append(", within folds\n").append(aligned(estimates));
    List<Difference> differences = measure.compare(scores, Pairing.PAIRED);
    if (!differences.isEmpty()) {
      String title = entries.get(0).name() + " minus each other classifier";
      plots.add(
          new IntervalPlot(
              title, "Paired difference," + interval, OptionalDouble.of(0), rows(differences)));
      text.append('\n').append(title).append('\n').append(lines(differences)).append(READING);
    }
    text.append('\n')
        .append(
            Findings.notes(
                warnings,
                Stream.concat(
                    estimates.values().stream(), differences.stream().map(Difference::estimate))));
    return new Findings(plots, text + "\n" + String.join("\n", key));
  }

  List<Plot> curves(RocChoices choices) {
    return entries.isEmpty()
        ? List.of()
        : List.of(
            choices.plot(
                entries.stream()
                    .map(entry -> choices.curve(entry.name(), entry.series(), entry.scores()))
                    .toList()));
  }

  private List<IntervalPlot.Row> rows(List<Difference> differences) {
    return IntStream.range(0, differences.size())
        .mapToObj(
            i -> {
              Entry other = entries.get(i + 1);
              return IntervalPlot.Row.of(
                      other.name(), other.series(), differences.get(i).estimate())
                  .withRemark(Figures.pValue("Holm p", differences.get(i).adjustedPValue()));
            })
        .toList();
  }

  private String lines(List<Difference> differences) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (int i = 0; i < differences.size(); i++) {
      double pValue = differences.get(i).adjustedPValue();
      lines.put(
          entries.get(i + 1).name(),
          differences.get(i).estimate()
              + (Double.isNaN(pValue) ? "" : ", " + Figures.pValue("Holm p", pValue)));
    }
    return aligned(lines);
  }

  /** A line for each name, with its value in a second column. */
  private static String aligned(Map<String, ?> values) {
    int width = 2 + values.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder();
    values.forEach(
        (name, value) -> text.append(Utils.padRight(name, width)).append(value).append('\n'));
    return text.toString();
  }
}
