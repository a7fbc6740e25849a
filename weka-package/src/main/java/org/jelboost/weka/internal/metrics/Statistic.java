package org.jelboost.weka.internal.metrics;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;

/** A number that a {@link LazyMetric} gives Weka by name: a column in the Experimenter. */
record Statistic<R>(String name, boolean isMaximisable, ToDoubleFunction<R> value) {
  /** An estimate and its two limits. */
  static <R> Stream<Statistic<R>> withLimits(
      String name, boolean isMaximisable, Function<R, Estimate> estimate) {
    return Stream.of(
        new Statistic<>(name, isMaximisable, report -> estimate.apply(report).value()),
        new Statistic<>(name + "_lower", isMaximisable, report -> estimate.apply(report).lower()),
        new Statistic<>(name + "_upper", isMaximisable, report -> estimate.apply(report).upper()));
  }
}
