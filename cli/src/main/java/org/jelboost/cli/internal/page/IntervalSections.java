package org.jelboost.cli.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.cli.internal.output.Wording;
import org.jelboost.evaluation.Metric;
import org.jelboost.plots.internal.Figures;
import org.jelboost.plots.internal.IntervalPlot;

/** An interval plot for each measure of a report, and one for the differences in it. */
record IntervalSections(Report report) {
  static final int MOST_ROWS = 60;

  List<Section> sections() {
    return List.of(
        new Section("Intervals", "Dots are estimates and lines their intervals.", plots(Key.MODEL)),
        new Section(
            "Differences",
            "Models are paired on the same cases, so this can tell apart two whose own intervals overlap. Intervals and p-values are not adjusted for the number of comparisons.",
            plots(Key.VERSUS)));
  }

  /** The plots whose rows are named by the field {@code who}: the models, or their rivals. */
  private List<IntervalPlot> plots(Key who) {
    // The standardized partial AUC would be the picture of the raw one again.
    Map<String, List<Result>> byMeasure =
        report.results().stream()
            .filter(
                result -> result.has(Key.METHOD) && result.has(Key.VERSUS) == (who == Key.VERSUS))
            .filter(result -> result.metric() != Metric.PAUC_STANDARDIZED)
            .collect(
                Collectors.groupingBy(Wording::measure, LinkedHashMap::new, Collectors.toList()));
    return byMeasure.entrySet().stream()
        .map(measure -> plot(measure.getKey(), measure.getValue(), who))
        .toList();
  }

  private IntervalPlot plot(String measure, List<Result> results, Key who) {
    Result first = results.get(0);
    boolean isDifference = who == Key.VERSUS;
    boolean isOneModel =
        results.stream().allMatch(result -> result.text(who).equals(first.text(who)));
    List<String> models = Pages.models(report);
    List<IntervalPlot.Row> rows =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    IntervalSections::subset, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(List::stream)
            .limit(MOST_ROWS)
            .map(
                result ->
                    row(result, result.text(who), models.indexOf(result.text(who)), isOneModel))
            .toList();
    String subject =
        isDifference
            ? ": "
                + first.text(Key.MODEL)
                + " minus "
                + (isOneModel ? first.text(who) : "each other model")
            : isOneModel && results.size() > 1 ? ": " + first.text(who) : "";
    return new IntervalPlot(
        Character.toUpperCase(measure.charAt(0))
            + measure.substring(1)
            + Pages.shortName(subject)
            + omission(results),
        (isDifference ? "Difference" : "Estimate")
            + " with "
            + Figures.percent(first.number(Key.LEVEL))
            + " interval",
        isDifference ? OptionalDouble.of(0) : OptionalDouble.empty(),
        rows);
  }

  /** The end of a title, if the plot cannot hold all the results. */
  static String omission(List<Result> results) {
    return results.size() > MOST_ROWS
        ? " (the first %s of %s)".formatted(MOST_ROWS, results.size())
        : "";
  }

  /** Subsets are headings over the models, or name the rows themselves if there is one model. */
  private static IntervalPlot.Row row(Result result, String model, int series, boolean isOneModel) {
    String subset = subset(result);
    return new IntervalPlot.Row(
        isOneModel ? "" : subset,
        isOneModel && !subset.isEmpty() ? subset : Pages.shortName(model),
        series,
        result.number(Key.ESTIMATE),
        result.number(Key.LOWER),
        result.number(Key.UPPER),
        result.pStatus() + Figures.pValue("p", result.number(Key.P_VALUE)));
  }

  private static String subset(Result result) {
    return Stream.of(Key.GROUP, Key.CLASS, Key.QUANTILE)
        .filter(result::has)
        .map(key -> key + " " + result.text(key))
        .collect(Collectors.joining(", "));
  }
}
