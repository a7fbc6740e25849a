package org.jelboost.internal.calendar;

import java.util.ArrayList;
import java.util.List;

/** What a kind of learner is shown of each date column. */
public enum DateView {
  /** The instant alone, as any other number. The published presets take this. */
  INSTANT,

  /** The instant, and the weekday, day of the year and hour as numbers that a tree can cut. */
  CALENDAR,

  /**
   * The instant, and the calendar in a form that suits a slope. A cycle that the rows do not cover
   * is left out: it could not be told from the trend, and would run wild on later rows.
   */
  TREND_AND_CYCLES,

  /** Those cycles without the instant, by which every later row would be an outlier. */
  CYCLES;

  List<DatePart> partsFor(DateSpan span) {
    List<DatePart> parts = new ArrayList<>();
    if (this == CALENDAR) {
      parts.addAll(List.of(DatePart.WEEKDAY, DatePart.DAY_OF_YEAR));
      if (span.hasTimes()) {
        parts.add(DatePart.HOUR);
      }
    } else if (this != INSTANT) {
      if (span.coversWeek()) {
        parts.add(DatePart.NAMED_WEEKDAY);
      }
      if (span.coversYear()) {
        parts.addAll(List.of(DatePart.YEAR_SINE, DatePart.YEAR_COSINE));
      }
      if (span.coversDay()) {
        parts.addAll(List.of(DatePart.HOUR_SINE, DatePart.HOUR_COSINE));
      }
    }
    return parts;
  }
}
