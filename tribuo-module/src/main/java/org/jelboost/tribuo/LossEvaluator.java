package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.tribuo.LossReaders.Made;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.evaluation.metrics.MetricTarget;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.regression.Regressor;

/**
 * Gives any classifier or regressor its {@link Scorecard}: losses with intervals, which can be set
 * against another model's. It serves wherever Tribuo takes an evaluator.
 *
 * @param <T> the output
 */
public final class LossEvaluator<T extends Output<T>>
    extends PredictionEvaluator<T, LossEvaluation<T>> {
  private final Function<List<Made<T>>, Map<String, Scorecard>> reader;
  private final Function<String, MetricTarget<T>> targets;
  private final double level;

  private LossEvaluator(
      Function<List<Made<T>>, Map<String, Scorecard>> reader,
      Function<String, MetricTarget<T>> targets,
      double level) {
    this.reader = reader;
    this.targets = targets;
    this.level = Checks.insideUnit("level", level);
  }

  /** The error rate, and the log loss of a model that gives probabilities. */
  public static LossEvaluator<Label> forLabels() {
    return new LossEvaluator<>(
        LossReaders::ofLabels, name -> MetricTarget.microAverageTarget(), Estimate.DEFAULT_LEVEL);
  }

  /**
   * Mean absolute and squared error and rank correlation, and the pinball loss and coverage of
   * every quantile of a {@link QuantileRegressorModel}. Any other model is judged as the median.
   */
  public static LossEvaluator<Regressor> forRegressors() {
    return forRegressors(OptionalDouble.empty());
  }

  /** Judges what any regression model predicts as this quantile, which is in (0, 1). */
  public static LossEvaluator<Regressor> forPredictionsAt(double quantile) {
    return forRegressors(OptionalDouble.of(Checks.insideUnit("a quantile", quantile)));
  }

  private static LossEvaluator<Regressor> forRegressors(OptionalDouble quantile) {
    return new LossEvaluator<>(
        made -> LossReaders.ofRegressors(made, quantile),
        LossEvaluation::targetOf,
        Estimate.DEFAULT_LEVEL);
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public LossEvaluator<T> withLevel(double confidence) {
    return new LossEvaluator<>(reader, targets, confidence);
  }

  @Override
  public LossEvaluation<T> evaluate(
      Model<T> model, List<Prediction<T>> predictions, DataProvenance data) {
    return evaluation(
        predictions.stream().map(each -> new Made<>(model, each)).toList(),
        new EvaluationProvenance(model.getProvenance(), data));
  }

  /**
   * Pools the folds of one of Tribuo's cross-validations, which may have used any evaluator. The
   * provenance is that of the first fold. Two such results can be paired if their cross-validations
   * had the same data, folds and seed.
   */
  public <E extends Evaluation<T>> LossEvaluation<T> summarizeFolds(List<Pair<E, Model<T>>> folds) {
    HeldOutPredictions<T> heldOut = HeldOutPredictions.of(folds);
    return evaluation(
        IntStream.range(0, heldOut.folds.length)
            .mapToObj(
                row ->
                    new Made<>(folds.get(heldOut.folds[row]).getB(), heldOut.predictions.get(row)))
            .toList(),
        folds.get(0).getA().getProvenance());
  }

  private LossEvaluation<T> evaluation(List<Made<T>> made, EvaluationProvenance provenance) {
    Checks.atLeast("the number of examples", made.size(), 1);
    List<Prediction<T>> predictions = made.stream().map(Made::prediction).toList();
    double[] weights = ScoreReader.weights(predictions);
    Map<String, Scorecard> scorecards = new LinkedHashMap<>(reader.apply(made));
    scorecards.replaceAll((name, card) -> card.withWeights(weights).withLevel(level));
    return new LossEvaluation<>(scorecards, targets, predictions, provenance);
  }
}
