package org.jelboost.stats.critical;

import java.util.List;

/** A normal belief about a critical value; an infinite deviation is no belief. */
record Prior(double mean, double deviation, List<String> warnings) {
  static Prior flat(String... warnings) {
    return new Prior(0, Double.POSITIVE_INFINITY, List.of(warnings));
  }

  boolean isFlat() {
    return Double.isInfinite(deviation);
  }

  /** The prior's weight c against an estimate of weight 1 that has this standard error. */
  double weightAgainst(double error) {
    return isFlat() ? 0 : Math.pow(error / deviation, 2);
  }
}
