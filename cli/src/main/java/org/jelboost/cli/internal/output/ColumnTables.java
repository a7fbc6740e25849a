package org.jelboost.cli.internal.output;

import java.util.List;
import java.util.Locale;

/** The tables of {@code rank} and {@code drift}, which have a row for each column of the data. */
final class ColumnTables {
  private ColumnTables() {}

  static TextTable<Result> ranking(List<Result> results) {
    // A score that only repeats the estimate is left out.
    boolean hasOwnScores =
        results.stream()
            .anyMatch(
                result -> result.number(Key.SCORE) > Math.max(0, result.number(Key.ESTIMATE)));
    return new TextTable<>(results)
        .right("rank", result -> result.text(Key.RANK))
        .left("feature", result -> result.text(Key.MODEL))
        .left("measure", Wording::measure)
        .right("estimate", Wording::estimate)
        .right(Wording.intervalTitle(results), Wording::interval)
        .right("score", result -> hasOwnScores ? format("%.4f", result.number(Key.SCORE)) : "");
  }

  static TextTable<Result> drift(List<Result> results) {
    return new TextTable<>(results)
        .left("column", result -> result.text(Key.MODEL))
        .right("size", Wording::estimate)
        .right(Wording.intervalTitle(results), Wording::interval)
        .right("p", result -> Wording.pValue(result.number(Key.P_VALUE)))
        .right("adjusted p", result -> Wording.pValue(result.number(Key.P_ADJUSTED)))
        .left("verdict", result -> result.text(Key.CHANGE).replace('_', ' '));
  }

  /** More about the columns that have an alignment or missing cells. */
  static TextTable<Result> driftDetails(List<Result> results) {
    return new TextTable<>(
            results.stream()
                .filter(result -> result.has(Key.SCALE) || result.has(Key.MISSING_BEFORE))
                .toList())
        .left("column", result -> result.text(Key.MODEL))
        .right("scale", result -> numberIfAny(result, Key.SCALE))
        .right("shift", ColumnTables::shift)
        .right("shape p", result -> Wording.pValue(result.number(Key.SHAPE_P_VALUE)))
        .right("missing", ColumnTables::missing);
  }

  private static String shift(Result result) {
    return result.has(Key.SHIFT_DAYS)
        ? numberIfAny(result, Key.SHIFT_DAYS) + " days"
        : numberIfAny(result, Key.SHIFT);
  }

  private static String numberIfAny(Result result, Key key) {
    return result.has(key) ? format("%.4g", result.number(key)) : "";
  }

  private static String missing(Result result) {
    return result.has(Key.MISSING_BEFORE)
        ? format("%.1f%%", 100 * result.number(Key.MISSING_BEFORE))
            + " then "
            + format("%.1f%%", 100 * result.number(Key.MISSING_AFTER))
        : "";
  }

  private static String format(String layout, double value) {
    return String.format(Locale.ROOT, layout, value);
  }
}
