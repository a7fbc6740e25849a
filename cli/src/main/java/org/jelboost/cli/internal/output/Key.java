package org.jelboost.cli.internal.output;

import java.util.Locale;

/** The fields that a {@link Result} may have, in the order in which they are printed. */
public enum Key {
  NAME,
  RANK,
  MODEL,
  VERSUS,
  GROUP,
  ROW,
  LINE,
  LABEL,
  SUGGESTED,
  PREDICTION,
  METRIC,
  CLASS,
  QUANTILE,
  FEATURE,
  MIN_FPR,
  MAX_FPR,
  FPR,
  THRESHOLD,
  CHANCE,
  ORDER,
  ESTIMATE,
  LOWER,
  UPPER,
  METHOD,
  LEVEL,
  BOUNDED_LOWER,
  BOUNDED_UPPER,
  P_VALUE,
  P_ADJUSTED,
  P_STATUS,
  SCORE,
  CHANGE,
  SCALE,
  SHIFT,
  SHIFT_DAYS,
  SHAPE_P_VALUE,
  MISSING_BEFORE,
  MISSING_AFTER,
  POSITIVE,
  STATUS,
  REASON,
  ROWS,
  COLUMNS,
  CLASSES,
  TASK,
  LICENCE,
  DESCRIPTION,
  CREDIT;

  /** The name in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
