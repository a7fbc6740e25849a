package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.internal.Checks;

/** The file being read: the line of each row, the warnings, and the form of every message. */
final class Source {
  private static final int ROWS_BETWEEN_INTERRUPT_CHECKS = 4096;

  private final String name;
  private final List<String> warnings = new ArrayList<>();
  private long[] lines = new long[64];
  private int rows;

  Source(String name) {
    this.name = name;
  }

  /** Notes that the next row starts on {@code line}, and returns its index. */
  int startRow(long line) {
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

  int rowCount() {
    return rows;
  }

  long[] lines() {
    return Arrays.copyOf(lines, rows);
  }

  List<String> warnings() {
    return warnings;
  }

  InvalidInputException error(String cause) {
    return new InvalidInputException(message("", cause));
  }

  InvalidInputException error(long line, String cause) {
    return new InvalidInputException(message(", line " + line, cause));
  }

  InvalidInputException error(int row, String column, String cause) {
    return new InvalidInputException(message(cell(row, column), cause));
  }

  void warn(String cause) {
    warnings.add(message("", cause));
  }

  void warn(long line, String cause) {
    warnings.add(message(", line " + line, cause));
  }

  void warn(String column, String cause) {
    warnings.add(message(", column " + CellText.quoted(column), cause));
  }

  void warn(int row, String column, String cause) {
    warnings.add(message(cell(row, column), cause));
  }

  private String cell(int row, String column) {
    return ", line " + lines[row] + ", column " + CellText.quoted(column);
  }

  /** Control characters are replaced, so that a message is one line and cannot drive a terminal. */
  private String message(String place, String cause) {
    return (name + place + ": " + cause).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
