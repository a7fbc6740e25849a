package org.jelboost.tribuo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jelboost.internal.Checks;
import org.tribuo.Prediction;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.evaluation.metrics.MetricTarget;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.regression.Regressor;

/**
 * The mean pinball loss and the coverage at each level. Coverage is the share of targets at or
 * below the predicted quantile, and should be near the level.
 *
 * <p>The methods that name no dimension are for a model that has only one.
 */
public final class QuantileEvaluation implements Evaluation<Regressor> {
  record Result(String dimension, double level, double pinball, double coverage) {}

  private final List<String> dimensions;
  private final List<Double> levels;

  /** By dimension, and within that by level. */
  private final List<Result> results;

  private final List<Prediction<Regressor>> predictions;
  private final EvaluationProvenance provenance;

  QuantileEvaluation(
      List<String> dimensions,
      List<Double> levels,
      List<Result> results,
      List<Prediction<Regressor>> predictions,
      EvaluationProvenance provenance) {
    this.dimensions = dimensions;
    this.levels = levels;
    this.results = results;
    this.predictions = List.copyOf(predictions);
    this.provenance = provenance;
  }

  /** The id of a pinball loss in {@link #asMap()}. */
  public static MetricID<Regressor> pinballId(String dimension, double level) {
    return id("pinball", dimension, level);
  }

  /** The id of a coverage in {@link #asMap()}. */
  public static MetricID<Regressor> coverageId(String dimension, double level) {
    return id("coverage", dimension, level);
  }

  /** The levels τ, rising. */
  public List<Double> levels() {
    return levels;
  }

  public double pinball(double level) {
    return pinball(QuantileRegressorModel.onlyOne(dimensions), level);
  }

  public double pinball(String dimension, double level) {
    return result(dimension, level).pinball;
  }

  public double coverage(double level) {
    return coverage(QuantileRegressorModel.onlyOne(dimensions), level);
  }

  public double coverage(String dimension, double level) {
    return result(dimension, level).coverage;
  }

  @Override
  public Map<MetricID<Regressor>, Double> asMap() {
    Map<MetricID<Regressor>, Double> values = new LinkedHashMap<>();
    for (Result result : results) {
      values.put(pinballId(result.dimension, result.level), result.pinball);
      values.put(coverageId(result.dimension, result.level), result.coverage);
    }
    return values;
  }

  @Override
  public List<Prediction<Regressor>> getPredictions() {
    return predictions;
  }

  @Override
  public EvaluationProvenance getProvenance() {
    return provenance;
  }

  @Override
  public String toString() {
    return results.stream()
        .map(
            each ->
                String.format(
                    Locale.ROOT,
                    "%s, quantile %s: coverage %.3f, pinball loss %.4g",
                    each.dimension,
                    Checks.plain(each.level),
                    each.coverage,
                    each.pinball))
        .collect(Collectors.joining("\n"));
  }

  private Result result(String dimension, double level) {
    Checks.require(levels.contains(level), "the quantile", level, "one of " + levels);
    return results.get(
        QuantileRegressorModel.indexOf(dimension, dimensions) * levels.size()
            + levels.indexOf(level));
  }

  private static MetricID<Regressor> id(String metric, String dimension, double level) {
    return new MetricID<>(
        new MetricTarget<>(new Regressor(dimension, Double.NaN)),
        metric + "@" + Checks.plain(level));
  }
}
