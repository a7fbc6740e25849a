package org.jelboost.roc;

import java.io.Serializable;

/** The numbers from {@code low} to {@code high}. */
record Range(double low, double high) implements Serializable {
  static final Range UNIT = new Range(0, 1);

  static Range between(double one, double other) {
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  double width() {
    return high - low;
  }

  double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  Range span(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  Range times(double factor) {
    return between(factor * low, factor * high);
  }

  Range plus(Range other) {
    return new Range(low + other.low, high + other.high);
  }

  Range minus(Range other) {
    return new Range(low - other.high, high - other.low);
  }

  /** This range with each end moved a share of its way to {@code point}. */
  Range drawnTowards(double point, double share) {
    return new Range(low + share * (point - low), high + share * (point - high));
  }
}
