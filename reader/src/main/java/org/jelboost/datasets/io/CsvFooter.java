package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.Source;

/**
 * Holds back totals and notes until it is known whether they end the file or are data after all.
 */
final class CsvFooter {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "((grand )?total(s|e|es)?|totaal|sum|summe|gesamt|mean|average):?",
          Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_SUMMARY = "grand totals:".length();
  private static final int MOST_ROWS = 10;

  /** With fewer columns, a lone cell is as likely to be a row with a gap. */
  private static final int LEAST_COLUMNS_FOR_NOTES = 3;

  private final Matcher summary = SUMMARY.matcher("");
  private final List<CsvRecord> held = new ArrayList<>();
  private final boolean expectsNotes;
  private final Consumer<CsvRecord> data;
  private boolean hasData;
  private boolean summariesAreLabels;

  CsvFooter(int columns, Consumer<CsvRecord> data) {
    this.expectsNotes = columns >= LEAST_COLUMNS_FOR_NOTES;
    this.data = data;
  }

  /** Passes {@code record} on as data, now or later, unless it belongs to the footer. */
  void accept(CsvRecord record) {
    if (hasData && held.size() < MOST_ROWS && resembles(record)) {
      held.add(record.copy());
      return;
    }
    if (!hasData || !held.isEmpty()) {
      summariesAreLabels |= isSummary(record) || held.stream().anyMatch(this::isSummary);
      held.forEach(data);
      held.clear();
      hasData = true;
    }
    data.accept(record);
  }

  void finish(Source source) {
    if (!held.isEmpty()) {
      CsvRecord first = held.get(0);
      source.warn(
          first.line(),
          "skipped the rows from %s on, as totals or notes below the table"
              .formatted(CellText.quoted(first.cell(0).toString())));
    }
  }

  /** Whether {@code record} would be taken for totals or a note at the end of a file. */
  boolean resembles(CsvRecord record) {
    return isSummary(record) || isNote(record);
  }

  boolean isSummary(CsvRecord record) {
    CellText first = record.cell(0);
    return !summariesAreLabels
        && first.length() > 0
        && first.length() <= LONGEST_SUMMARY
        && Character.isLetter(first.charAt(0))
        && summary.reset(first.toString()).matches();
  }

  private boolean isNote(CsvRecord record) {
    return expectsNotes
        && record.width() == 1
        && !MissingWords.USUAL.has(record.cell(0))
        && !CsvSample.isNumber(record.cell(0).toString());
  }
}
