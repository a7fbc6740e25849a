package org.jelboost.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a report out for a reader: estimates with intervals, their differences, then the rest. */
public final class TextOutput {

  private static final List<Key> NAMING_KEYS =
      List.of(
          Key.NAME,
          Key.MODEL,
          Key.GROUP,
          Key.ROW,
          Key.LINE,
          Key.LABEL,
          Key.SUGGESTED,
          Key.ROWS,
          Key.COLUMNS,
          Key.TASK,
          Key.LICENCE,
          Key.DESCRIPTION);
  private static final Set<Key> COUNTING_KEYS = Set.of(Key.ROW, Key.LINE, Key.ROWS, Key.COLUMNS);

  private TextOutput() {}

  public static void write(Report report, Writer out) throws IOException {
    String text =
        Stream.concat(
                Stream.of(report.headings().stream().map(Terminal::oneLine).toList()),
                tables(report).stream().map(TextTable::lines))
            .filter(block -> !block.isEmpty())
            .map(block -> String.join("\n", block) + "\n")
            .collect(Collectors.joining("\n"));
    out.write(text);
  }

  /** The tables that have rows, in the order in which they are printed. */
  public static List<TextTable<?>> tables(Report report) {
    List<Result> all = report.results();
    if (all.stream().anyMatch(result -> result.has(Key.RANK))) {
      return List.of(ColumnTables.ranking(all));
    }
    if (all.stream().anyMatch(result -> result.has(Key.CHANGE))) {
      return withRows(Stream.of(ColumnTables.drift(all), ColumnTables.driftDetails(all)));
    }
    return withRows(
        Stream.of(
            intervals(where(all, result -> result.has(Key.METHOD) && !result.has(Key.VERSUS))),
            intervals(where(all, result -> result.has(Key.VERSUS))),
            numbers(where(all, result -> !result.has(Key.METHOD)))));
  }

  private static List<TextTable<?>> withRows(Stream<TextTable<?>> tables) {
    return tables.filter(table -> !table.columns().isEmpty()).toList();
  }

  private static List<Result> where(List<Result> results, Predicate<Result> wanted) {
    return results.stream().filter(wanted).toList();
  }

  /** A row for each result. */
  private static TextTable<?> intervals(List<Result> results) {
    if (results.isEmpty()) {
      return new TextTable<>(results);
    }
    boolean differences = results.get(0).has(Key.VERSUS);

    return new TextTable<>(results)
        .left("group", result -> result.text(Key.GROUP))
        .left("model", result -> result.text(Key.MODEL))
        .left("minus", result -> result.text(Key.VERSUS))
        .left("measure", Wording::measure)
        .left("quantile", result -> result.text(Key.QUANTILE))
        .left("positive", result -> differences ? "" : result.text(Key.POSITIVE))
        .right(differences ? "difference" : "estimate", Wording::estimate)
        .right(Wording.intervalTitle(results), Wording::interval)
        .right("chance", Wording::chance)
        .left("method", result -> result.text(Key.METHOD))
        .right("p", result -> result.pStatus() + Wording.pValue(result.number(Key.P_VALUE)))
        .right("bounded interval", Wording::boundedInterval)
        .noting(results.stream().flatMap(result -> Wording.holmNote(result).stream()).toList());
  }

  /** A row for each thing that is measured, and a column for each metric. */
  private static TextTable<?> numbers(List<Result> results) {
    Map<List<String>, List<Result>> rows =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    result -> NAMING_KEYS.stream().map(result::text).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    TextTable<List<Result>> table = new TextTable<>(List.copyOf(rows.values()));
    for (Key key : NAMING_KEYS) {
      if (COUNTING_KEYS.contains(key)) {
        table.right(key.toString(), row -> row.get(0).text(key));
      } else {
        table.left(key.toString(), row -> row.get(0).text(key));
      }
    }
    Map<Enum<?>, String> titles = new TreeMap<>();
    where(results, result -> result.has(Key.METRIC))
        .forEach(result -> titles.put(result.metric(), result.title()));
    titles.forEach((metric, title) -> table.right(title, row -> cell(row, metric)));

    return table;
  }

  private static String cell(List<Result> row, Enum<?> metric) {
    return row.stream()
        .filter(result -> result.metric() == metric)
        .map(Wording::estimate)
        .findFirst()
        .orElse("");
  }
}
