package org.jelboost.internal.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;

/** A feature that is worked out from a date, in UTC. Saved models name one by its code. */
public enum DatePart {
  /** From 1 for Monday to 7 for Sunday. */
  WEEKDAY(0, "weekday"),
  /** From 1 to 366. */
  DAY_OF_YEAR(1, "day of year"),
  /** From 0 to 23. */
  HOUR(2, "hour"),
  /** The weekday as a level, for a learner to which Sunday is not seven Mondays. */
  NAMED_WEEKDAY(3, "weekday"),
  /** With its cosine, the day of the year on a circle, where December adjoins January. */
  YEAR_SINE(4, "sine of day of year"),
  YEAR_COSINE(5, "cosine of day of year"),
  HOUR_SINE(6, "sine of hour"),
  HOUR_COSINE(7, "cosine of hour");

  public static final long MILLIS_PER_DAY = 86_400_000;
  static final long MILLIS_PER_HOUR = 3_600_000;

  /** Beyond this, some 285,000 years from 1970, a double skips milliseconds. */
  static final double FARTHEST = 0x1p53;

  static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  private final int code;
  private final String label;

  DatePart(int code, String label) {
    this.code = code;
    this.label = label;
  }

  public int code() {
    return code;
  }

  /** The name of this part of the column {@code date}. */
  public String nameFor(String date) {
    return date + " (" + label + ")";
  }

  /** Whether a feature has the name of a part of another. In Tribuo nothing else marks a part. */
  public static boolean isNamedIn(Schema schema, int feature) {
    String name = schema.features().get(feature).name();
    int end = name.lastIndexOf(" (");
    if (end < 0) {
      return false;
    }
    String date = name.substring(0, end);
    return schema.indexOf(date) >= 0
        && Arrays.stream(values()).anyMatch(part -> part.nameFor(date).equals(name));
  }

  Column column(String name) {
    return this == NAMED_WEEKDAY ? Column.nominal(name, WEEKDAYS) : Column.numeric(name);
  }

  /** This part of a date's cell; missing if the cell is missing or is no date. */
  public double of(double cell) {
    if (!(Math.abs(cell) <= FARTHEST)) {
      return Double.NaN;
    }
    long millis = (long) Math.floor(cell);
    long day = Math.floorDiv(millis, MILLIS_PER_DAY);
    long hour = Math.floorMod(millis, MILLIS_PER_DAY) / MILLIS_PER_HOUR;
    // Day 0 was a Thursday.
    int sinceMonday = Math.floorMod(day + 3, 7);
    return switch (this) {
      case WEEKDAY -> sinceMonday + 1;
      case NAMED_WEEKDAY -> sinceMonday;
      case DAY_OF_YEAR -> LocalDate.ofEpochDay(day).getDayOfYear();
      case HOUR -> (double) hour;
      case YEAR_SINE -> sine(shareOfYear(day));
      case YEAR_COSINE -> sine(shareOfYear(day) + 0.25);
      case HOUR_SINE -> sine(hour / 24.0);
      case HOUR_COSINE -> sine(hour / 24.0 + 0.25);
    };
  }

  private static double shareOfYear(long day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return (date.getDayOfYear() - 1.0) / date.lengthOfYear();
  }

  /** Rounded, or standardising would blow up the 1e-16 between the sines of noon and midnight. */
  private static double sine(double turns) {
    return Math.rint(1e9 * StrictMath.sin(2 * Math.PI * turns)) / 1e9 + 0.0;
  }
}
