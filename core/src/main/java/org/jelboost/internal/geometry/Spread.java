package org.jelboost.internal.geometry;

/** What counts as one unit of distance along a numeric column. */
public enum Spread {
  /** The column's own unit. */
  UNIT,
  /** The standard deviation. */
  STANDARD_DEVIATION,
  /**
   * The standard deviation, unless most rows share one value: then the root mean square of the
   * other rows' departures from it. A rare word or flag so counts as one step, like a category,
   * where its tiny standard deviation would let it drown every other column.
   */
  TYPICAL_DEPARTURE
}
