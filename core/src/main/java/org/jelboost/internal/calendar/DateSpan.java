package org.jelboost.internal.calendar;

import static org.jelboost.internal.calendar.DatePart.MILLIS_PER_DAY;
import static org.jelboost.internal.calendar.DatePart.MILLIS_PER_HOUR;

import java.io.Serializable;
import java.util.Arrays;
import org.jelboost.data.Cells;

/**
 * What a date column's training rows cover.
 *
 * @param hasTimes whether any is at another time than midnight
 */
record DateSpan(double first, double last, boolean hasTimes) implements Serializable {
  private static final DateSpan EMPTY =
      new DateSpan(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);

  /** Rows drawn from one year seldom include both its first day and its last. */
  private static final int DAYS_OF_NEARLY_A_YEAR = 350;

  static DateSpan of(Cells cells) {
    return Arrays.stream(cells.toArray())
        .filter(Double::isFinite)
        .mapToObj(cell -> new DateSpan(cell, cell, cell % MILLIS_PER_DAY != 0))
        .reduce(EMPTY, DateSpan::plus);
  }

  DateSpan plus(DateSpan other) {
    return new DateSpan(
        Math.min(first, other.first), Math.max(last, other.last), hasTimes || other.hasTimes);
  }

  boolean coversWeek() {
    return last - first >= 6 * MILLIS_PER_DAY;
  }

  boolean coversYear() {
    return last - first >= DAYS_OF_NEARLY_A_YEAR * MILLIS_PER_DAY;
  }

  /** Times without a date all lie on day 0, and say nothing but the time of day. */
  boolean coversDay() {
    boolean timesAlone = first >= 0 && last < MILLIS_PER_DAY;
    return hasTimes && (timesAlone || last - first >= 23 * MILLIS_PER_HOUR);
  }
}
