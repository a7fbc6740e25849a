package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jelboost.boost.BoostedModel;
import org.jelboost.cli.internal.output.Metric;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/**
 * What is kept of one fit.
 *
 * @param model empty for a Weka classifier, which may be as large as its data
 */
public record FitSummary(Optional<Model> model, double seconds) {
  /** The mean size and time of {@code fits}. */
  static List<Result> results(String name, List<FitSummary> fits) {
    List<Result> results = new ArrayList<>();
    mean(fits, BoostedModel.class, BoostedModel::rounds)
        .ifPresent(rounds -> results.add(Result.of(name, Metric.ROUNDS, rounds)));
    mean(fits, SvddModel.class, SvddModel::supportVectorCount)
        .ifPresent(count -> results.add(Result.of(name, Metric.SUPPORT_VECTORS, count)));
    results.add(
        Result.of(
            name,
            Metric.TRAIN_SECONDS,
            fits.stream().mapToDouble(FitSummary::seconds).average().orElseThrow()));
    return results;
  }

  /** A warning if a solver gave up in any of {@code fits}. */
  static Stream<String> warnings(String name, List<FitSummary> fits) {
    return models(fits, SvddModel.class)
        .filter(sphere -> !sphere.converged())
        .limit(1)
        .map(sphere -> name + ": the solver stopped at its limit on steps, before converging");
  }

  private static <M> OptionalDouble mean(
      List<FitSummary> fits, Class<M> type, ToDoubleFunction<M> size) {
    return models(fits, type).mapToDouble(size).average();
  }

  private static <M> Stream<M> models(List<FitSummary> fits, Class<M> type) {
    return fits.stream()
        .flatMap(fit -> fit.model().stream())
        .filter(type::isInstance)
        .map(type::cast);
  }
}
