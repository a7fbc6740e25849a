package org.jelboost.datasets.internal.column;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.WrittenDate;
import org.jspecify.annotations.Nullable;

/** The pattern of an ARFF date, which is one of {@link SimpleDateFormat}. */
final class DatePattern {
  private final SimpleDateFormat format;

  DatePattern(String pattern, Place place) {
    try {
      format = new SimpleDateFormat(pattern, Locale.US);
    } catch (IllegalArgumentException e) {
      throw place
          .source()
          .error(
              "column %s has the invalid date pattern %s"
                  .formatted(CellText.quoted(place.name()), CellText.quoted(pattern)));
    }
    format.setLenient(false);
  }

  @Nullable WrittenDate parse(String text) {
    // Parsing the name of a zone changes the format's own.
    format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    ParsePosition position = new ParsePosition(0);
    Date date = format.parse(text, position);
    return date == null || position.getIndex() < text.length()
        ? null
        : WrittenDate.at(date.toInstant().toEpochMilli());
  }
}
