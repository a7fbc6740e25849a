package org.jelboost.datasets.io;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.CellText;

/** Reads delimited text, once its first lines have shown how it is laid out. */
final class CsvParser {
  private final CsvSample sample;
  private final CsvRecords records;
  private final CsvHeader header;
  private final List<Field> fields;
  private final List<String> headerCells;
  private final Source source;

  /** Rows may leave out the empty columns to the right of the last name. */
  private final int leastSize;

  private CsvParser(CsvSample sample, CsvRecords records, CsvHeader header, Source source) {
    this.sample = sample;
    this.records = records;
    this.header = header;
    this.source = source;
    fields = header.fields();
    headerCells = header.cells();
    int size = fields.size();
    while (size > 0 && !fields.get(size - 1).named()) {
      size--;
    }
    leastSize = size;
  }

  static Table parse(Text text, Dialect dialect, Request request, Source source) {
    CsvSample sample = CsvSample.of(text.head(), dialect, source);
    CsvRecords records = sample.records(text, source);
    if (sample.rows().isEmpty()) {
      while (records.next()) {
        // Reading on reports the fault, if it was one that left the sample empty.
      }
      throw source.error(
          text.head().isBlank() ? "the file is empty" : "the file does not start with a table");
    }
    CsvHeader header = new CsvHeader(sample, dialect.header());
    header.warn(dialect.header(), source);
    Numbers numbers = new Numbers(dialect.markOrEither(), sample.delimiter() == ';');
    return new CsvParser(sample, records, header, source).readRows(request, numbers);
  }

  private Table readRows(Request request, Numbers numbers) {
    RowCollector rows = new RowCollector(fields, request, numbers, source);
    CsvFooter footer = new CsvFooter(leastSize, record -> readRow(record, rows));
    long firstDataLine = header.firstDataLine();
    long firstRepeat = 0;
    while (records.next()) {
      CsvRecord record = records.current();
      if (record.line() < firstDataLine) {
        continue;
      }
      if (!repeatsHeader(record)) {
        footer.accept(record);
      } else if (firstRepeat == 0) {
        firstRepeat = record.line();
      }
    }
    footer.finish(source);
    if (firstRepeat > 0) {
      source.warn(firstRepeat, "the header is repeated; its repeats were skipped");
    }
    return rows.finish();
  }

  private boolean repeatsHeader(CsvRecord record) {
    if (record.size() != headerCells.size()) {
      return false;
    }
    for (int position = 0; position < record.size(); position++) {
      if (!record.cell(position).is(headerCells.get(position))) {
        return false;
      }
    }
    return headerCells.stream().noneMatch(CsvSample::isNumber);
  }

  private void readRow(CsvRecord record, RowCollector rows) {
    if (record.size() < leastSize || record.width() > fields.size()) {
      throw ragged(record);
    }
    rows.startRow(record.line());
    for (int position = 0; position < fields.size(); position++) {
      if (position < record.size()) {
        rows.add(position, record.cell(position));
      } else {
        rows.addMissing(position);
      }
    }
    rows.endRow(1);
  }

  private InvalidInputException ragged(CsvRecord record) {
    String delimiter = sample.delimiter() == '\t' ? "a tab" : "'" + sample.delimiter() + "'";
    String advice =
        record.size() < leastSize
            ? "the row starts with %s and ends before column %s"
                .formatted(
                    CellText.quoted(record.cell(0).toString()),
                    CellText.quoted(fields.get(record.size()).name()))
            : "quote any cell that contains "
                + delimiter
                + ", or name another delimiter with --delimiter";
    return source.error(
        record.line(),
        "%d %s for %d columns; %s"
            .formatted(
                record.size(), record.size() == 1 ? "cell" : "cells", fields.size(), advice));
  }
}
