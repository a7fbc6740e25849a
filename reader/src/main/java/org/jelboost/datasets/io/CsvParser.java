package org.jelboost.datasets.io;

/** Reads delimited text, once its first lines have shown how it is laid out. */
final class CsvParser {
  private CsvParser() {}

  static void parse(Text text, Job job) {
    CsvSample sample = CsvSample.of(text.head(), job);
    if (!sample.isRegular() && WrappedLines.occurIn(text.head())) {
      CsvSample unwrapped = CsvSample.of(WrappedLines.unwrapAll(text.head()), job);
      if (unwrapped.isRegular()) {
        job.source()
            .warn(
                "whole lines are in quotes, as a spreadsheet saves lines that it has not split into columns; those quotes were dropped");
        readRows(unwrapped, unwrapped.records(new WrappedLines(text), job.source()), job);
        return;
      }
    }
    CsvRecords records = sample.records(text, job.source());
    if (sample.rows().isEmpty()) {
      while (records.next()) {
        // Reading on reports the fault, if it was one that left the sample empty.
      }
      throw job.source()
          .error(
              text.head().isBlank() ? "the file is empty" : "the file does not start with a table");
    }
    readRows(sample, records, job);
  }

  private static void readRows(CsvSample sample, CsvRecords records, Job job) {
    Grid grid = Grid.ofText(sample, job);
    while (records.next()) {
      grid.accept(records.current());
    }
    grid.finish();
  }
}
