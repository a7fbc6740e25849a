package org.jelboost.datasets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/**
 * The file being read: the line of each row, the warnings, and the form of every message. Rows are
 * counted within the batch, which is the whole file unless that is streamed.
 */
public final class Source {
  private static final int ROWS_BETWEEN_INTERRUPT_CHECKS = 4096;

  /** A warning whose wording may depend on how many cells it concerns. */
  private static final class Warning {
    final String place;
    final LongFunction<String> cause;
    long cells;

    Warning(String place, LongFunction<String> cause) {
      this.place = place;
      this.cause = cause;
    }
  }

  private record Topic(String column, String kind) {}

  private final String name;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<Topic, Warning> byTopic = new HashMap<>();
  private final BitSet possibleFooters = new BitSet();
  private long[] lines = new long[64];
  private int rows;

  public Source(String name) {
    this.name = name;
  }

  /** Notes that the next row starts on {@code line}, and returns its index. */
  public int startRow(long line) {
    if (rows == Limits.ROWS) {
      throw error(line, Limits.exceeded(Limits.ROWS, "rows"));
    }
    if (rows % ROWS_BETWEEN_INTERRUPT_CHECKS == 0) {
      Checks.notInterrupted();
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, rows + rows / 2);
    }
    lines[rows] = line;
    return rows++;
  }

  /** Notes that the latest row looks like totals or a note, so that nothing in it is an error. */
  public void excuseRow() {
    possibleFooters.set(rows - 1);
  }

  public boolean isExcused(int row) {
    return possibleFooters.get(row);
  }

  public int rowCount() {
    return rows;
  }

  /** The line of each row of the batch. The next row starts another. */
  public long[] endBatch() {
    long[] ofBatch = Arrays.copyOf(lines, rows);
    rows = 0;
    possibleFooters.clear();
    return ofBatch;
  }

  public List<String> warnings() {
    return warnings.stream()
        .map(warning -> message(warning.place, warning.cause.apply(warning.cells)))
        .toList();
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(message("", cause));
  }

  public InvalidInputException error(long line, String cause) {
    return new InvalidInputException(message(", line " + line, cause));
  }

  public InvalidInputException error(int row, String column, String cause) {
    return new InvalidInputException(message(cell(row, column), cause));
  }

  public void warn(String cause) {
    warnings.add(new Warning("", cells -> cause));
  }

  public void warn(long line, String cause) {
    warnings.add(new Warning(", line " + line, cells -> cause));
  }

  public void warn(String column, String cause) {
    warnings.add(new Warning(", column " + CellText.quoted(column), cells -> cause));
  }

  /** Warns of a cell, unless an earlier batch had a warning of this {@code kind} in the column. */
  public void warn(String kind, int row, String column, String cause) {
    warn(kind, row, column, 1, cells -> cause);
  }

  /** Warns of {@code cells} from {@code row} on. Later batches add to the first one's count. */
  public void warn(String kind, int row, String column, int cells, LongFunction<String> cause) {
    Warning warning = byTopic.get(new Topic(column, kind));
    if (warning == null) {
      warning = new Warning(cell(row, column), cause);
      byTopic.put(new Topic(column, kind), warning);
      warnings.add(warning);
    }
    warning.cells += cells;
  }

  private String cell(int row, String column) {
    return ", line " + lines[row] + ", column " + CellText.quoted(column);
  }

  /** Control characters are replaced, so that a message is one line and cannot drive a terminal. */
  private String message(String place, String cause) {
    return (name + place + ": " + cause).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
