package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.regression.Regressor;

/**
 * The pinball loss and the coverage of predicted quantiles, weighted by the examples' weights. It
 * serves wherever Tribuo takes an evaluator. {@link LossEvaluator} gives their intervals.
 */
public final class QuantileEvaluator extends PredictionEvaluator<Regressor, QuantileEvaluation> {
  private final OptionalDouble level;

  private QuantileEvaluator(OptionalDouble level) {
    this.level = level;
  }

  /** Evaluates every level of a {@link QuantileRegressorModel}. */
  public static QuantileEvaluator forAllLevels() {
    return new QuantileEvaluator(OptionalDouble.empty());
  }

  /** Evaluates what any regression model predicts as the quantile at {@code level}, in (0, 1). */
  public static QuantileEvaluator forPredictionsAt(double level) {
    return new QuantileEvaluator(OptionalDouble.of(Checks.insideUnit("a quantile", level)));
  }

  @Override
  public QuantileEvaluation evaluate(
      Model<Regressor> model, List<Prediction<Regressor>> predictions, DataProvenance data) {
    List<Double> levels =
        level.isPresent() ? List.of(level.getAsDouble()) : quantileModel(model).quantileLevels();
    List<String> dimensions = Tables.dimensions(model.getOutputIDInfo());
    LossEvaluation<Regressor> losses =
        LossEvaluator.forRegressors(level).evaluate(model, predictions, data);
    List<QuantileEvaluation.Result> results = new ArrayList<>();
    for (String dimension : dimensions) {
      Scorecard scorecard = losses.scorecard(dimension);
      for (double each : levels) {
        results.add(
            new QuantileEvaluation.Result(
                dimension,
                each,
                scorecard.estimate(Measure.pinball(each)).value(),
                scorecard.estimate(Measure.coverage(each)).value()));
      }
    }
    return new QuantileEvaluation(
        dimensions,
        levels,
        results,
        predictions,
        new EvaluationProvenance(model.getProvenance(), data));
  }

  private static QuantileRegressorModel quantileModel(Model<Regressor> model) {
    if (model instanceof QuantileRegressorModel quantiles) {
      return quantiles;
    }
    throw new InvalidInputException(
        "a %s has no quantile levels; name the one that it predicts with forPredictionsAt"
            .formatted(model.getClass().getSimpleName()));
  }
}
