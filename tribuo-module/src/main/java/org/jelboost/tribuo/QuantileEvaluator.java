package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.stats.loss.RowLosses;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.regression.Regressor;

/**
 * The pinball loss and the coverage of predicted quantiles, weighted by the examples' weights. It
 * serves wherever Tribuo takes an evaluator.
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
        level.isPresent() ? List.of(level.getAsDouble()) : quantileModel(model).levels();
    List<String> dimensions = Tables.dimensions(model.getOutputIDInfo());
    double[] weights = ScoreReader.weights(predictions);
    List<QuantileEvaluation.Result> results = new ArrayList<>();
    for (String dimension : dimensions) {
      double[] targets = Tables.targets(ScoreReader.examples(predictions), dimension);
      List<double[]> rows =
          predictions.stream().map(each -> quantiles(model, each, dimension)).toList();
      for (int index = 0; index < levels.size(); index++) {
        double[] predicted = column(rows, index);
        results.add(
            new QuantileEvaluation.Result(
                dimension,
                levels.get(index),
                RowLosses.pinball(targets, predicted, levels.get(index))
                    .withWeights(weights)
                    .mean(),
                RowLosses.coverage(targets, predicted).withWeights(weights).mean()));
      }
    }
    return new QuantileEvaluation(
        dimensions,
        levels,
        results,
        predictions,
        new EvaluationProvenance(model.getProvenance(), data));
  }

  private double[] quantiles(
      Model<Regressor> model, Prediction<Regressor> prediction, String dimension) {
    return level.isPresent()
        ? new double[] {Tables.valueOf(prediction.getOutput(), dimension)}
        : quantileModel(model).quantiles(prediction.getExample(), dimension);
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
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
