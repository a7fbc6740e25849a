package org.jelboost.cli.internal.page;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jelboost.cli.internal.compute.DriftAnalysis;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.cli.internal.output.Wording;
import org.jelboost.plots.internal.Figures;
import org.jelboost.plots.internal.IntervalPlot;
import org.jelboost.plots.internal.PpPlot;

/** The pages of {@code rank} and {@code drift}. */
public final class ColumnPages {
  private static final int MOST_CURVES = 12;

  private ColumnPages() {}

  public static Page ofRanking(Report report) {
    boolean isMixed = report.results().stream().map(Result::metric).distinct().count() > 1;
    IntervalPlot plot =
        plot(
            report,
            "Association with the target",
            result -> row(result, 0, isMixed ? Wording.measure(result) : ""));
    return new Page(
        "jelboost rank",
        report,
        List.of(
            new Section(
                "Ranking",
                "Each feature is measured on its own, strongest first. The intervals are not adjusted for choosing the best.",
                List.of(plot))));
  }

  public static Page of(DriftAnalysis analysis) {
    Report report = analysis.report();
    IntervalPlot sizes =
        plot(
            report,
            "Size of the change",
            result ->
                row(
                    result,
                    analysis.changed().contains(result.text(Key.MODEL)) ? 1 : 0,
                    Figures.pValue("adjusted p", result.number(Key.P_ADJUSTED))));
    List<PpPlot> curves =
        analysis.shapes().entrySet().stream()
            .filter(column -> !column.getValue().curve().isEmpty())
            .map(column -> new PpPlot(column.getKey(), column.getValue()))
            .toList();
    String omission =
        curves.size() > MOST_CURVES
            ? " These are the first %s of %s plots.".formatted(MOST_CURVES, curves.size())
            : "";
    return new Page(
        "jelboost drift",
        report,
        List.of(
            new Section(
                "Changes",
                "A size is 0 for no change, 0.19 for a normal column shifted by one standard deviation, and at most 1. Columns that changed are orange; decide by the adjusted p, not by the interval.",
                List.of(sizes)),
            new Section(
                "P-P plots",
                "For each value of a numeric column that changed, the share of each table that lies at or below it. No change gives the diagonal. If the curve returns to it once the first table is shifted and rescaled, the shape is the same."
                    + omission,
                curves.stream().limit(MOST_CURVES).toList())));
  }

  private static IntervalPlot plot(
      Report report, String title, Function<Result, IntervalPlot.Row> row) {
    List<Result> results = report.results();
    return new IntervalPlot(
        title + IntervalSections.omission(results),
        "Estimate with " + Figures.percent(results.get(0).number(Key.LEVEL)) + " interval",
        OptionalDouble.of(0),
        results.stream().limit(IntervalSections.MOST_ROWS).map(row).toList());
  }

  private static IntervalPlot.Row row(Result result, int series, String remark) {
    return new IntervalPlot.Row(
        "",
        result.text(Key.MODEL),
        series,
        result.number(Key.ESTIMATE),
        result.number(Key.LOWER),
        result.number(Key.UPPER),
        remark);
  }
}
