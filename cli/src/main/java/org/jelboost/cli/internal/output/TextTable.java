package org.jelboost.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Aligned columns under their titles. A column whose cells are all empty is left out.
 *
 * @param <R> what a row is made from
 */
final class TextTable<R> {
  private static final String GAP = "  ";

  private final List<R> rows;
  private final List<List<String>> columns = new ArrayList<>();

  TextTable(List<R> rows) {
    this.rows = rows;
  }

  TextTable<R> left(String title, Function<R, String> cell) {
    return add(title, cell, (text, padding) -> text + padding);
  }

  TextTable<R> right(String title, Function<R, String> cell) {
    return add(title, cell, (text, padding) -> padding + text);
  }

  /** The titles and then the rows; nothing if there are no rows. */
  List<String> lines() {
    return IntStream.range(0, columns.isEmpty() ? 0 : rows.size() + 1)
        .mapToObj(
            line ->
                columns.stream()
                    .map(column -> column.get(line))
                    .collect(Collectors.joining(GAP))
                    .stripTrailing())
        .toList();
  }

  private TextTable<R> add(
      String title, Function<R, String> cell, BiFunction<String, String, String> pad) {
    List<String> cells =
        Stream.concat(Stream.of(title), rows.stream().map(cell)).map(Terminal::oneLine).toList();
    if (cells.stream().skip(1).anyMatch(text -> !text.isEmpty())) {
      int width = cells.stream().mapToInt(TextTable::width).max().orElseThrow();
      columns.add(
          cells.stream().map(text -> pad.apply(text, " ".repeat(width - width(text)))).toList());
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
