package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.format.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of a spreadsheet. The first are held back until they have shown how it is laid out. */
final class SheetRows implements Rows {
  private final Job job;
  private final List<CsvRecord> first = new ArrayList<>();
  private final CsvRecord current = new CsvRecord();
  private long charsHeld;
  private int width;
  private @Nullable Grid grid;
  private long lastLine;

  SheetRows(Job job) {
    this.job = job;
  }

  @Override
  public boolean wants(int position) {
    return true;
  }

  @Override
  public void startRow(long line) {
    current.start(line);
  }

  @Override
  public void text(int position, String text) {
    if (text.length() > Limits.CELL_CHARS) {
      throw tooLarge(Limits.CELL_CHARS, "characters in a cell");
    }
    if (current.length() + text.length() > Limits.LINE_CHARS) {
      throw tooLarge(Limits.LINE_CHARS, "characters in a row");
    }
    skipTo(position);
    current.add(text);
  }

  @Override
  public void number(int position, double value) {
    skipTo(position);
    current.addNumber(value);
  }

  private void skipTo(int position) {
    if (position >= Limits.COLUMNS) {
      throw tooLarge(Limits.COLUMNS, "columns");
    }
    pad(current, position);
  }

  private RuntimeException tooLarge(int limit, String what) {
    return job.source().error(current.line(), Limits.exceeded(limit, what));
  }

  private static void pad(CsvRecord record, int size) {
    while (record.size() < size) {
      record.add("");
    }
  }

  @Override
  public void endRow() {
    if (current.width() == 0) {
      return;
    }
    if (grid != null) {
      pass(current, grid);
      return;
    }
    first.add(current.copy());
    charsHeld += current.length() + current.size();
    if (first.size() == CsvSample.MOST_ROWS || charsHeld > Limits.LINE_CHARS) {
      layOut();
    }
  }

  private Grid layOut() {
    if (first.isEmpty()) {
      throw job.source().error("the sheet is empty");
    }
    width = first.stream().mapToInt(CsvRecord::width).max().orElseThrow();
    first.forEach(record -> pad(record, width));
    List<CsvSample.Row> sample =
        first.stream().map(r -> new CsvSample.Row(r.line(), r.texts().subList(0, width))).toList();
    Grid laidOut = Grid.ofSheet(new CsvSample(sample), job);
    grid = laidOut;
    first.forEach(record -> pass(record, laidOut));
    first.clear();
    return laidOut;
  }

  private void pass(CsvRecord record, Grid to) {
    to.acceptEmptyRows(lastLine + 1, record.line());
    lastLine = record.line();
    pad(record, width);
    to.accept(record);
  }

  void finish() {
    (grid == null ? layOut() : grid).finish();
  }
}
