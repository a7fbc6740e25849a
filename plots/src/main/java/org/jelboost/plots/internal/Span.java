package org.jelboost.plots.internal;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The extent of an axis. */
record Span(double low, double high) {
  static final Span UNIT = new Span(0, 1);

  /** Covers the finite values, with some width even if they are all the same or there are none. */
  static Span of(DoubleStream values) {
    DoubleSummaryStatistics finite = values.filter(Double::isFinite).summaryStatistics();
    if (finite.getCount() == 0) {
      return UNIT;
    }
    double size = Math.max(Math.abs(finite.getMin()), Math.abs(finite.getMax()));
    if (finite.getMax() - finite.getMin() > 1e-9 * size) {
      return new Span(finite.getMin(), finite.getMax());
    }
    double half = size == 0 ? 0.5 : size / 10;
    return new Span(finite.getMin() - half, finite.getMax() + half);
  }

  /** The value that lies {@code share} of the way from low to high. */
  double at(double share) {
    return low + share * (high - low);
  }

  Span padded() {
    return new Span(at(-0.04), at(1.04));
  }
}
