package org.jelboost.datasets.io;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;

/** What a {@link TableReader} made of a file, or of a batch of its rows. */
public final class LoadedTable {
  private final Table table;
  private final List<String> warnings;
  private final long[] lines;
  private final Map<String, List<String>> copied;

  LoadedTable(Table table, List<String> warnings, long[] lines, Map<String, List<String>> copied) {
    this.table = table;
    this.warnings = warnings;
    this.lines = lines;
    this.copied = copied;
  }

  LoadedTable withWarnings(List<String> all) {
    return new LoadedTable(table, all, lines, copied);
  }

  /** The columns that were read, the target last. */
  public Table table() {
    return table;
  }

  /** What was guessed, skipped or looks wrong, one line each. Show them to the user. */
  public List<String> warnings() {
    return warnings;
  }

  /** The line of the file, counted from 1, on which the table's {@code row} starts. */
  public long line(int row) {
    return lines[row];
  }

  /** Whether the {@link #text} of this column was asked for and found. */
  public boolean hasText(String column) {
    return copied.containsKey(column);
  }

  /**
   * The cell of each row as the file has it, without the quotes that CSV puts around a cell.
   *
   * @throws InvalidInputException unless {@link TableReader#withText} named the column
   */
  public List<String> text(String column) {
    List<String> cells = copied.get(column);
    if (cells == null) {
      throw new InvalidInputException(
          "the text of column '" + column + "' was not kept; ask for it with withText");
    }
    return cells;
  }

  /** Every name, label and copied cell. */
  Stream<String> texts() {
    return Stream.concat(
        table.schema().columns().stream()
            .flatMap(column -> Stream.concat(Stream.of(column.name()), column.levels().stream())),
        new TreeMap<>(copied).values().stream().flatMap(List::stream));
  }
}
