package org.jelboost.datasets.internal;

import java.util.Arrays;

/** Whether the day or the month comes first in a date such as 01/02/2024. */
public enum DayOrder {
  UNKNOWN(""),
  DAY_FIRST("day-first"),
  MONTH_FIRST("month-first");

  private final String words;

  DayOrder(String words) {
    this.words = words;
  }

  /** Reads what {@link #toString} gave. */
  public static DayOrder parse(String words) {
    return Arrays.stream(values()).filter(o -> o.words.equals(words)).findFirst().orElse(UNKNOWN);
  }

  /** The order for which there is evidence, unless there is none or there is some for both. */
  public static DayOrder shown(boolean dayFirst, boolean monthFirst) {
    if (dayFirst == monthFirst) {
      return UNKNOWN;
    }
    return dayFirst ? DAY_FIRST : MONTH_FIRST;
  }

  public DayOrder orElse(DayOrder other) {
    return this == UNKNOWN ? other : this;
  }

  public DayOrder opposite() {
    return shown(this == MONTH_FIRST, this == DAY_FIRST);
  }

  @Override
  public String toString() {
    return words;
  }
}
