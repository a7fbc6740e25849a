package org.jelboost.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Aligned columns under their titles. A column whose cells are all empty is left out.
 *
 * @param <R> what a row is made from
 */
public final class TextTable<R> {
  private static final String GAP = "  ";

  private final List<R> rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** A title and then a cell for each row. */
  public record Column(List<String> cells, boolean isRightAligned) {
    private List<String> padded() {
      int width = cells.stream().mapToInt(TextTable::width).max().orElseThrow();
      return cells.stream()
          .map(
              text -> {
                String padding = " ".repeat(width - width(text));
                return isRightAligned ? padding + text : text + padding;
              })
          .toList();
    }
  }

  TextTable(List<R> rows) {
    this.rows = rows;
  }

  TextTable<R> left(String title, Function<R, String> cell) {
    return add(title, cell, false);
  }

  TextTable<R> right(String title, Function<R, String> cell) {
    return add(title, cell, true);
  }

  /** Adds lines that stand under the rows. */
  TextTable<R> noting(List<String> lines) {
    lines.stream().map(Terminal::oneLine).forEach(notes::add);
    return this;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The titles, the rows and the notes; nothing if there are no rows. */
  List<String> lines() {
    List<List<String>> padded = columns.stream().map(Column::padded).toList();
    Stream<String> grid =
        IntStream.range(0, columns.isEmpty() ? 0 : rows.size() + 1)
            .mapToObj(
                line ->
                    padded.stream()
                        .map(column -> column.get(line))
                        .collect(Collectors.joining(GAP))
                        .stripTrailing());
    return Stream.concat(grid, notes.stream()).toList();
  }

  private TextTable<R> add(String title, Function<R, String> cell, boolean isRightAligned) {
    List<String> cells =
        Stream.concat(Stream.of(title), rows.stream().map(cell)).map(Terminal::oneLine).toList();
    if (cells.stream().skip(1).anyMatch(text -> !text.isEmpty())) {
      columns.add(new Column(cells, isRightAligned));
    }
    return this;
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  private static int width(int character) {
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
      case INHERITED -> 0;
      default -> 1;
    };
  }
}
