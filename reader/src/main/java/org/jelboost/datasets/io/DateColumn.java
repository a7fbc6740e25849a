package org.jelboost.datasets.io;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.ReadColumn;

/** An ARFF date, read as milliseconds since 1970. A date without a zone is taken to be in UTC. */
final class DateColumn implements ColumnReader {
  static final String DEFAULT_PATTERN = "yyyy-MM-dd'T'HH:mm:ss";

  private final String name;
  private final SimpleDateFormat format;
  private final Source source;

  /** ARFF defines its patterns as those of {@link SimpleDateFormat}. */
  DateColumn(String name, String pattern, Source source) {
    this.name = name;
    this.source = source;
    try {
      format = new SimpleDateFormat(pattern, Locale.US);
    } catch (IllegalArgumentException e) {
      throw source.error(
          "column %s has the invalid date pattern %s"
              .formatted(CellText.quoted(name), CellText.quoted(pattern)));
    }
    format.setLenient(false);
    format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
  }

  @Override
  public double read(CellText cell, int row) {
    if (cell.isMissing()) {
      return Double.NaN;
    }
    String text = cell.toString();
    ParsePosition position = new ParsePosition(0);
    Date date = format.parse(text, position);
    if (date == null || position.getIndex() < text.length()) {
      throw source.error(
          row, name, CellText.quoted(text) + " is not a date of the form " + format.toPattern());
    }
    return (double) date.toInstant().toEpochMilli();
  }

  @Override
  public Optional<ReadColumn> finish(Cells codes) {
    return Optional.of(ReadColumn.numeric(name, codes));
  }
}
