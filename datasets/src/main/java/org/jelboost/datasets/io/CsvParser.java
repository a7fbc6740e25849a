package org.jelboost.datasets.io;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;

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
      throw source.error("the file is empty, or does not start with a table");
    }
    CsvHeader header = new CsvHeader(sample, dialect.header());
    header.warn(dialect.header(), source);
    Numbers numbers = new Numbers(dialect.markOrEither(), sample.delimiter() == ';');
    return new CsvParser(sample, records, header, source).readRows(request, numbers);
  }

  private Table readRows(Request request, Numbers numbers) {
    RowCollector rows = new RowCollector(fields, request, numbers, source);
    long firstRepeat = 0;
    while (records.next()) {
      if (records.line() < header.firstDataLine()) {
        continue;
      }
      if (repeatsHeader()) {
        firstRepeat = firstRepeat == 0 ? records.line() : firstRepeat;
      } else {
        readRow(rows);
      }
    }
    if (firstRepeat > 0) {
      source.warn(firstRepeat, "the header is repeated; its repeats were skipped");
    }
    return rows.finish();
  }

  private boolean repeatsHeader() {
    if (records.size() != headerCells.size()) {
      return false;
    }
    for (int position = 0; position < records.size(); position++) {
      if (!records.cell(position).is(headerCells.get(position))) {
        return false;
      }
    }
    return headerCells.stream().noneMatch(CsvSample::isNumber);
  }

  private void readRow(RowCollector rows) {
    if (records.size() < leastSize || records.width() > fields.size()) {
      throw ragged();
    }
    rows.startRow(records.line());
    for (int position = 0; position < fields.size(); position++) {
      if (position < records.size()) {
        rows.add(position, records.cell(position));
      } else {
        rows.addMissing(position);
      }
    }
    rows.endRow(1);
  }

  private InvalidInputException ragged() {
    String delimiter = sample.delimiter() == '\t' ? "a tab" : "'" + sample.delimiter() + "'";
    String advice =
        records.size() < leastSize
            ? "the row starts with %s and ends before column %s"
                .formatted(
                    CellText.quoted(records.cell(0).toString()),
                    CellText.quoted(fields.get(records.size()).name()))
            : "quote any cell that contains "
                + delimiter
                + ", or name another delimiter with --delimiter";
    return source.error(
        records.line(),
        "%d %s for %d columns; %s"
            .formatted(
                records.size(), records.size() == 1 ? "cell" : "cells", fields.size(), advice));
  }
}
