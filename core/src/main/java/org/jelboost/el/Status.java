package org.jelboost.el;

import java.util.Locale;

/** Whether the numbers of a result can be taken at face value. */
public enum Status {
  /** They can. */
  OK,
  /** The interval is one point, as when the data show no variation. That is not certainty. */
  DEGENERATE,
  /** The data allow no interval, and perhaps no estimate. What is undefined is NaN. */
  UNDEFINED,
  /** No reweighting of the data gives the tested value: the statistic is +∞ and the p-value 0. */
  OUTSIDE_HULL,
  /** A solver gave up. What it did not find is NaN. */
  NOT_CONVERGED;

  static Status ofStatistic(double statistic) {
    if (Double.isFinite(statistic)) {
      return OK;
    }
    return Double.isNaN(statistic) ? NOT_CONVERGED : OUTSIDE_HULL;
  }

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
