package org.jelboost.datasets.internal.format;

/** Takes cells row by row. Positions count from 0 and must rise within a row. */
public interface Rows {
  /** Whether the column is read at all. The cells of any other may be skipped. */
  boolean wants(int position);

  /** Starts a row, which messages will call {@code line}. */
  void startRow(long line);

  /** A cell that is read as one in CSV is. Give a date as its ISO text, and a gap as "". */
  void text(int position, String text);

  /** A cell that is certainly this number. NaN is a gap. */
  void number(int position, double value);

  void endRow();
}
