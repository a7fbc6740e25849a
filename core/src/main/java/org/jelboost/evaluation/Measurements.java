package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/** Each model's measurements, and then the differences between the first model and each other. */
public final class Measurements {
  private final List<Measurement> measurements;
  private final List<String> warnings;

  Measurements(List<Measurement> measurements, List<String> warnings) {
    this.measurements = List.copyOf(measurements);
    this.warnings = List.copyOf(warnings);
  }

  /** The mean size of some fitted models, and the time that a fit took. */
  public static Measurements ofFits(String name, List<Model> models, double seconds) {
    List<Measurement> facts = new ArrayList<>();
    BiConsumer<Metric, OptionalDouble> note =
        (metric, mean) ->
            mean.ifPresent(value -> facts.add(Measurement.ofNumber(name, metric, value, "")));
    List<SvddModel> spheres = only(SvddModel.class, models).toList();
    note.accept(
        Metric.ROUNDS, only(BoostedModel.class, models).mapToInt(BoostedModel::rounds).average());
    note.accept(
        Metric.SUPPORT_VECTORS, spheres.stream().mapToInt(SvddModel::supportVectorCount).average());
    note.accept(Metric.TRAIN_SECONDS, OptionalDouble.of(seconds));
    Stream<String> unconverged =
        spheres.stream()
            .filter(sphere -> !sphere.converged())
            .map(sphere -> "the solver stopped at its limit on steps, before converging");
    Stream<String> farOut =
        only(QuantileModel.class, models).flatMap(model -> model.warnings().stream());
    return new Measurements(
        facts,
        Stream.concat(unconverged, farOut).distinct().map(text -> name + ": " + text).toList());
  }

  private static <M> Stream<M> only(Class<M> type, List<Model> models) {
    return models.stream().filter(type::isInstance).map(type::cast);
  }

  public List<Measurement> all() {
    return measurements;
  }

  /** A model's estimate of a metric; the first, if there is one for each class or quantile. */
  public Optional<Estimate> estimate(String model, Metric metric) {
    return find(metric)
        .filter(each -> each.versus().isEmpty() && each.model().equals(model))
        .map(Measurement::estimate)
        .findFirst();
  }

  /** The first model's metric minus that of {@code versus}. */
  public Optional<Difference> difference(String versus, Metric metric) {
    return find(metric)
        .filter(each -> each.versus().equals(Optional.of(versus)))
        .flatMap(each -> each.difference().stream())
        .findFirst();
  }

  /** What concerns the evaluation as a whole. Each estimate has warnings of its own too. */
  public List<String> warnings() {
    return warnings;
  }

  private Stream<Measurement> find(Metric metric) {
    return measurements.stream().filter(each -> each.quantity().metric() == metric);
  }

  /** A line for each measurement, and then every warning once. */
  @Override
  public String toString() {
    Stream<String> remarks =
        Stream.concat(
            warnings.stream(),
            measurements.stream().flatMap(each -> each.estimate().warnings().stream()));
    return Stream.concat(
            measurements.stream().map(Measurement::toString),
            remarks.distinct().map("Warning: "::concat))
        .collect(Collectors.joining("\n"));
  }
}
