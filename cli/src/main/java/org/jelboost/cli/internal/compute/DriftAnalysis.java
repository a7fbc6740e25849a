package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.output.CommandMetric;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.calendar.DatePart;
import org.jelboost.stats.drift.ColumnDrift;
import org.jelboost.stats.drift.Drift;
import org.jelboost.stats.drift.DriftReport;
import org.jelboost.stats.drift.ShapeChange;
import org.jelboost.stats.twosample.Alignment;
import org.jspecify.annotations.Nullable;

/**
 * What changed between two files.
 *
 * @param changed the names of the columns that changed
 * @param shapes those of the numeric columns that changed, by name, the largest change first
 */
public record DriftAnalysis(Report report, Set<String> changed, Map<String, ShapeChange> shapes) {
  /** The test of shape holds both tables' numbers, and sorted copies of them. */
  private static final int SHAPE_BYTES_PER_ROW = 64;

  public static DriftAnalysis of(Input before, Input after, Drift drift, Workers workers) {
    String both = before.name() + " and " + after.name();
    DriftReport found = Words.prefixed(both, () -> drift.of(before.table(), after.table()));
    if (found.columns().isEmpty()) {
      throw new InvalidInputException(
          "%s: no column has the same name, in the same letter case, and the same type in both; they have %s and %s"
              .formatted(both, names(before), names(after)));
    }
    List<ColumnDrift> changed = found.columns().stream().filter(ColumnDrift::hasChanged).toList();
    long rows = (long) before.table().rowCount() + after.table().rowCount();
    Map<String, ShapeChange> shapes =
        shapes(changed, workers.forMemory(SHAPE_BYTES_PER_ROW * rows));
    List<String> headings =
        List.of(
            "before: %s; after: %s".formatted(size(before), size(after)),
            "%s of %s changed, with an adjusted p of at most %s"
                .formatted(
                    changed.size(),
                    Words.count(found.columns().size(), "column"),
                    Checks.rounded(1 - drift.likelihood().level())));
    List<Result> results =
        found.columns().stream()
            .map(column -> result(column, shapes.get(column.name()), before.table()))
            .toList();
    return new DriftAnalysis(
        new Report(headings, results, notices(before, after, found)),
        changed.stream().map(ColumnDrift::name).collect(Collectors.toSet()),
        shapes);
  }

  private static Map<String, ShapeChange> shapes(List<ColumnDrift> changed, Workers workers) {
    List<ColumnDrift> numeric = changed.stream().filter(column -> !column.isNominal()).toList();
    ShapeChange[] tested = new ShapeChange[numeric.size()];
    workers.forEach(
        tested.length, (index, worker) -> tested[index] = numeric.get(index).shape().orElseThrow());
    Map<String, ShapeChange> shapes = new LinkedHashMap<>();
    for (int index = 0; index < tested.length; index++) {
      shapes.put(numeric.get(index).name(), tested[index]);
    }
    return shapes;
  }

  private static Result result(ColumnDrift column, @Nullable ShapeChange shape, Table before) {
    Result result =
        Result.of(column.name(), CommandMetric.DRIFT, column.size())
            .with(Key.P_VALUE, column.pValue())
            .with(Key.P_ADJUSTED, column.adjustedPValue())
            .with(Key.CHANGE, change(column, shape));
    if (column.changeInMissing().isPresent()) {
      result =
          result
              .with(Key.MISSING_BEFORE, column.missingBefore())
              .with(Key.MISSING_AFTER, column.missingAfter());
    }
    if (shape != null && shape.alignment().isPresent() && before.column(column.name()).isDate()) {
      result =
          result.with(
              Key.SHIFT_DAYS, daysMoved(before.cells(column.name()), shape.alignment().get()));
    }
    return shape == null ? result : withShape(result, shape);
  }

  /** How far the fit moves the mean date. Its own shift is how far it moves 1970. */
  private static double daysMoved(Cells dates, Alignment fit) {
    double mean = Arrays.stream(dates.toArray()).filter(Double::isFinite).average().orElseThrow();
    return ((fit.scale() - 1) * mean + fit.location()) / DatePart.MILLIS_PER_DAY;
  }

  private static Change change(ColumnDrift column, @Nullable ShapeChange shape) {
    if (!column.hasChanged()) {
      return Change.UNCHANGED;
    }
    if (column.isMostlyInMissing()) {
      return Change.CHANGED_IN_MISSING;
    }
    return shape == null ? Change.CHANGED_IN_LABELS : Change.of(shape.verdict());
  }

  private static Result withShape(Result result, ShapeChange shape) {
    return shape
        .alignment()
        .map(
            fit ->
                result
                    .with(Key.SHIFT, fit.location())
                    .with(Key.SCALE, fit.scale())
                    .with(Key.SHAPE_P_VALUE, shape.test().pValue()))
        .orElse(result)
        .withWarnings(shape.test().warnings());
  }

  private static List<String> notices(Input before, Input after, DriftReport found) {
    List<String> notices = new ArrayList<>(before.warnings());
    notices.addAll(after.warnings());
    leftOut(notices, "only in " + before.name(), found.onlyBefore());
    leftOut(notices, "only in " + after.name(), found.onlyAfter());
    leftOut(
        notices,
        "numbers in one table and labels in the other (see --nominal)",
        found.changedType());
    return notices;
  }

  private static void leftOut(List<String> notices, String cause, List<String> columns) {
    if (!columns.isEmpty()) {
      notices.add("not compared, as %s: %s".formatted(cause, Checks.listed(columns)));
    }
  }

  private static String names(Input input) {
    return Checks.listed(input.table().schema().columns().stream().map(Column::name).toList());
  }

  private static String size(Input input) {
    Table table = input.table();
    String weights =
        table.hasSamplingWeights()
            ? " with sampling weights"
            : table.isWeighted() ? " with counts" : "";
    return input.name() + ", " + Words.count(table.rowCount(), "row") + weights;
  }
}
