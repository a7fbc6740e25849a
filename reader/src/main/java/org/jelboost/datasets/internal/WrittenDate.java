package org.jelboost.datasets.internal;

/**
 * What a cell says as a date, in milliseconds since 1970. The two readings differ only for a form
 * such as 01/02/2024, and one is NaN if there is no such day.
 */
public record WrittenDate(
    double dayFirst, double monthFirst, Extent extent, Zone zone, boolean hasShortYear) {
  /** How much of a date was written. */
  public enum Extent {
    /** A day, with or without a time. */
    DAY,
    /** A year and a month, which stand for its first day. */
    MONTH,
    /** A time alone, which is put on 1 January 1970. */
    TIME
  }

  /** What was written of the zone. */
  public enum Zone {
    NONE,
    UTC,
    OTHER
  }

  public static WrittenDate at(long milliseconds) {
    return new WrittenDate(
        (double) milliseconds, (double) milliseconds, Extent.DAY, Zone.UTC, false);
  }

  public boolean hasZone() {
    return zone != Zone.NONE;
  }

  public boolean isShifted() {
    return zone == Zone.OTHER;
  }

  public double in(DayOrder order) {
    return order == DayOrder.MONTH_FIRST ? monthFirst : dayFirst;
  }

  /** Whether both orders give a date, and not the same one. */
  public boolean isAmbiguous() {
    return dayFirst < monthFirst || dayFirst > monthFirst;
  }

  /** The order under which alone this is a date. */
  public DayOrder shows() {
    return DayOrder.shown(!Double.isNaN(dayFirst), !Double.isNaN(monthFirst));
  }
}
