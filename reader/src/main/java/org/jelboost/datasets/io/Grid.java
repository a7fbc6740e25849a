package org.jelboost.datasets.io;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.Field;
import org.jelboost.datasets.internal.column.Habits;

/** Picks the rows of data from those of a CSV file or a sheet, which also has titles and notes. */
final class Grid {
  private final List<Field> fields;

  /** The cells of a row that repeats the header; none if such a row could be data. */
  private final List<String> headerCells;

  private final long firstDataLine;
  private final String adviceOnExtraCells;
  private final Source source;
  private final RowCollector rows;
  private final CsvFooter footer;

  /** Rows may leave out the empty columns to the right of the last name. */
  private final int leastSize;

  /** Blank lines since the last row. In a file of one column they are rows, unless they end it. */
  private int blankLines;

  private long firstRepeat;
  private long lineOfLastTotals;

  private Grid(CsvSample sample, String adviceOnExtraCells, Job job) {
    this.adviceOnExtraCells = adviceOnExtraCells;
    source = job.source();
    CsvHeader header = new CsvHeader(sample, job.header(), job.request());
    header.warn(source);
    fields = header.fields();
    headerCells = job.request().hasOnlyLabels(header.cells()) ? List.of() : header.cells();
    firstDataLine = header.firstDataLine();
    int size = fields.size();
    while (size > 0 && !fields.get(size - 1).named()) {
      size--;
    }
    leastSize = size;
    rows =
        new RowCollector(fields, new Habits(job.given(), sample.delimiter() == ';', source), job);
    footer = new CsvFooter(leastSize, record -> readRow(record, false));
  }

  static Grid ofText(CsvSample sample, Job job) {
    String delimiter = sample.delimiter() == '\t' ? "a tab" : "'" + sample.delimiter() + "'";
    return new Grid(
        sample,
        "quote any cell that contains "
            + delimiter
            + ", or name another delimiter with --delimiter",
        job);
  }

  static Grid ofSheet(CsvSample sample, Job job) {
    return new Grid(sample, "clear the cells to the right of the table", job);
  }

  void accept(CsvRecord record) {
    if (record.line() < firstDataLine) {
      return;
    }
    if (repeatsHeader(record)) {
      firstRepeat = firstRepeat == 0 ? record.line() : firstRepeat;
    } else if (rows.areForPrediction()) {
      keep(record);
    } else if (record.width() > 0) {
      footer.accept(record);
    }
  }

  /** Takes the lines from {@code from} up to, not including, {@code to} as rows of empty cells. */
  void acceptEmptyRows(long from, long to) {
    for (long line = Math.max(from, firstDataLine); line < to && rows.areForPrediction(); line++) {
      rows.startRow(line);
      endRow(0);
    }
  }

  /** No guess takes a row away from a prediction. */
  private void keep(CsvRecord record) {
    boolean isEmpty = record.width() == 0;
    if (isEmpty && record.size() <= 1 && !(record.hasQuotes() && fields.size() == 1)) {
      blankLines += fields.size() == 1 ? 1 : 0;
      return;
    }
    acceptEmptyRows(record.line() - blankLines, record.line());
    blankLines = 0;
    if (!isEmpty) {
      lineOfLastTotals = footer.isSummary(record) ? record.line() : 0;
    }
    readRow(record, isEmpty || footer.resembles(record));
  }

  void finish() {
    footer.finish(source);
    if (lineOfLastTotals > 0) {
      source.warn(lineOfLastTotals, "the last row may hold totals, but was read like any other");
    }
    if (firstRepeat > 0) {
      source.warn(firstRepeat, "the header is repeated; its repeats were skipped");
    }
    rows.finish();
  }

  private boolean repeatsHeader(CsvRecord record) {
    if (record.size() != headerCells.size() || headerCells.isEmpty()) {
      return false;
    }
    for (int position = 0; position < record.size(); position++) {
      if (!record.cell(position).is(headerCells.get(position))) {
        return false;
      }
    }
    return headerCells.stream().noneMatch(CsvSample::isNumber);
  }

  private void readRow(CsvRecord record, boolean excused) {
    if (!excused
        && (record.size() < leastSize
            || (record.size() > fields.size() && record.width() > fields.size()))) {
      throw ragged(record);
    }
    rows.startRow(record.line());
    if (excused) {
      source.excuseRow();
    }
    int size = Math.min(record.size(), fields.size());
    for (int position = 0; position < size; position++) {
      if (record.isNumber(position)) {
        rows.number(position, Double.parseDouble(record.cell(position).toString()));
      } else if (rows.wants(position)) {
        rows.add(position, record.cell(position));
      }
    }
    endRow(size);
  }

  private void endRow(int cellsGiven) {
    for (int position = cellsGiven; position < fields.size(); position++) {
      rows.addMissing(position, "");
    }
    rows.endRow();
  }

  private InvalidInputException ragged(CsvRecord record) {
    String advice = adviceOnExtraCells;
    if (record.size() == 1 && record.hasQuotes()) {
      advice = "the whole line is in quotes";
    } else if (record.size() < leastSize) {
      advice =
          "the row starts with %s and ends before column %s"
              .formatted(
                  CellText.quoted(record.cell(0).toString()),
                  CellText.quoted(fields.get(record.size()).name()));
    }
    return source.error(
        record.line(),
        "%d %s for %d columns; %s"
            .formatted(
                record.size(), record.size() == 1 ? "cell" : "cells", fields.size(), advice));
  }
}
