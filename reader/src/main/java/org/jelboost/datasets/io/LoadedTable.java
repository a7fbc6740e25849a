package org.jelboost.datasets.io;

import java.util.List;
import org.jelboost.data.Table;

/** What a {@link TableReader} made of a file. */
public final class LoadedTable {
  private final Table table;
  private final List<String> warnings;
  private final long[] lines;

  LoadedTable(Table table, Source source) {
    this.table = table;
    this.warnings = List.copyOf(source.warnings());
    this.lines = source.lines();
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
}
