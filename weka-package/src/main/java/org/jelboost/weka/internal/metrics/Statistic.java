package org.jelboost.weka.internal.metrics;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;

/**
 * A number that a {@link LazyMetric} gives Weka by name: a column in the Experimenter.
 *
 * @param part which number of the estimate it is
 */
record Statistic<R>(
    String name,
    boolean isMaximisable,
    Function<R, Estimate> estimate,
    ToDoubleFunction<Estimate> part) {
  /** An estimate and its two limits. */
  static <R> Stream<Statistic<R>> withLimits(
      String name, boolean isMaximisable, Function<R, Estimate> estimate) {
    return Stream.of(
        new Statistic<>(name, isMaximisable, estimate, Estimate::value),
        new Statistic<>(name + "_lower", isMaximisable, estimate, Estimate::lower),
        new Statistic<>(name + "_upper", isMaximisable, estimate, Estimate::upper));
  }

  /** The attribute evaluators have an AUC of their own, and their menu dies of a second one. */
  String menuName() {
    return name.equals("AUC") ? "AUC_estimate" : name;
  }
}
