package org.jelboost.internal.calendar;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateExpansion.Derived;

/** Writes dates, their parts and the time between them for people to read. */
public final class DateText {
  private DateText() {}

  /** In ISO form, to the second, and without the time if that is midnight. */
  public static String of(double cell) {
    return of(cell, 1000);
  }

  /** The day alone. */
  public static String dayOf(double cell) {
    return of(cell, DatePart.MILLIS_PER_DAY);
  }

  private static String of(double cell, long step) {
    if (!(Math.abs(cell) <= DatePart.FARTHEST)) {
      return Checks.rounded(cell);
    }
    long millis = Math.floorDiv((long) Math.floor(cell), step) * step;
    LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
    return millis % DatePart.MILLIS_PER_DAY == 0 ? time.toLocalDate().toString() : time.toString();
  }

  /** A number of milliseconds, in days. */
  public static String days(double millis) {
    return Checks.rounded(millis / DatePart.MILLIS_PER_DAY) + " days";
  }

  /** The largest value that passes a tree's test of being at most {@code threshold}. */
  public static String threshold(DateExpansion expansion, int feature, double threshold) {
    if (expansion.isInstant(feature)) {
      // A tree's learner is shown the weekday without the hour only if there are no times.
      boolean wholeDays =
          expansion.derived().contains(new Derived(feature, DatePart.WEEKDAY))
              && !expansion.derived().contains(new Derived(feature, DatePart.HOUR));
      return wholeDays ? dayOf(threshold) : of(threshold);
    }
    int place = feature - expansion.given().features().size();
    if (place < 0) {
      return Checks.rounded(threshold);
    }
    boolean weekday = expansion.derived().get(place).part() == DatePart.WEEKDAY;
    return weekday && threshold >= 1 && threshold <= 7
        ? DatePart.WEEKDAYS.get((int) threshold - 1)
        : Checks.rounded(Math.floor(threshold));
  }
}
