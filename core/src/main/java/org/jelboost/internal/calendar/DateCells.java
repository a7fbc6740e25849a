package org.jelboost.internal.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;

/** The dates and times of {@code java.time} as cells. One without a zone is in UTC. */
public final class DateCells {
  private DateCells() {}

  /** The cell of a local date, time or both, or of anything that is an instant. */
  public static double of(Temporal value) {
    if (value instanceof LocalDate day) {
      return of(day.atStartOfDay());
    }
    if (value instanceof LocalTime time) {
      return of(time.atDate(LocalDate.EPOCH));
    }
    Instant instant =
        value instanceof LocalDateTime local
            ? local.toInstant(ZoneOffset.UTC)
            : Instant.from(value);
    int millis = instant.getNano() / 1_000_000;
    return 1000.0 * instant.getEpochSecond() + millis;
  }
}
