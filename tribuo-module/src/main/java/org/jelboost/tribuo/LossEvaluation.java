package org.jelboost.tribuo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jelboost.internal.Checks;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.evaluation.metrics.MetricTarget;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.regression.Regressor;

/**
 * The {@link Scorecard} of a classifier, or of each dimension of a regressor.
 *
 * @param <T> the output
 */
public final class LossEvaluation<T extends Output<T>> implements Evaluation<T> {
  private final Map<String, Scorecard> scorecards;
  private final Function<String, MetricTarget<T>> targets;
  private final List<Prediction<T>> predictions;
  private final EvaluationProvenance provenance;

  LossEvaluation(
      Map<String, Scorecard> scorecards,
      Function<String, MetricTarget<T>> targets,
      List<Prediction<T>> predictions,
      EvaluationProvenance provenance) {
    this.scorecards = scorecards;
    this.targets = targets;
    this.predictions = List.copyOf(predictions);
    this.provenance = provenance;
  }

  /** The id of a classifier's measure, for Tribuo's aggregators and tuners. */
  public static MetricID<Label> id(Measure measure) {
    return new MetricID<>(MetricTarget.<Label>microAverageTarget(), name(measure));
  }

  /** The id of a measure of one dimension of a regressor. */
  public static MetricID<Regressor> id(Measure measure, String dimension) {
    return new MetricID<>(targetOf(dimension), name(measure));
  }

  static MetricTarget<Regressor> targetOf(String dimension) {
    return new MetricTarget<>(new Regressor(dimension, Double.NaN));
  }

  /** The measures of a classifier, or of a regressor that has one dimension. */
  public Scorecard scorecard() {
    return scorecard(Dimensions.onlyOne(List.copyOf(scorecards.keySet())));
  }

  /** The measures of one dimension. */
  public Scorecard scorecard(String dimension) {
    int index = Dimensions.indexOf(dimension, List.copyOf(scorecards.keySet()));
    return List.copyOf(scorecards.values()).get(index);
  }

  /**
   * Each measure under a name such as {@code mae} or {@code pinball@0.9}, and its limits under that
   * name with {@code _lower} and {@code _upper}. The target is the dimension, or for a classifier
   * the micro average.
   */
  @Override
  public Map<MetricID<T>, Double> asMap() {
    Map<MetricID<T>, Double> values = new LinkedHashMap<>();
    scorecards.forEach(
        (dimension, scorecard) -> {
          MetricTarget<T> target = targets.apply(dimension);
          for (Measure measure : scorecard.measures()) {
            MetricIds.put(
                values, new MetricID<>(target, name(measure)), scorecard.estimate(measure));
          }
          scorecard
              .residualSymmetry()
              .ifPresent(
                  test ->
                      values.put(
                          new MetricID<>(target, "residual_symmetry_p_value"), test.pValue()));
        });
    return values;
  }

  @Override
  public List<Prediction<T>> getPredictions() {
    return predictions;
  }

  @Override
  public EvaluationProvenance getProvenance() {
    return provenance;
  }

  @Override
  public String toString() {
    return scorecards.size() == 1
        ? scorecard().toString()
        : scorecards.entrySet().stream()
            .map(each -> each.getKey() + "\n" + each.getValue().toString().indent(2))
            .collect(Collectors.joining());
  }

  private static String name(Measure measure) {
    String kind = measure.kind().name().toLowerCase(Locale.ROOT);
    return measure.quantile().isEmpty()
        ? kind
        : kind + "@" + Checks.plain(measure.quantile().getAsDouble());
  }
}
