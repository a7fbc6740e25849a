package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.roc.CrossValidation;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.tribuo.LossReaders.Made;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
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
  private final DesignSource design;
  private final @Nullable CrossValidation validation;

  private LossEvaluator(
      Function<List<Made<T>>, Map<String, Scorecard>> reader,
      Function<String, MetricTarget<T>> targets,
      double level,
      DesignSource design,
      @Nullable CrossValidation validation) {
    this.design = design;
    this.validation = validation;
    this.reader = reader;
    this.targets = targets;
    this.level = Checks.insideUnit("level", level);
  }

  /** The error rate, and the log loss of a model that gives probabilities. */
  public static LossEvaluator<Label> forLabels() {
    return new LossEvaluator<>(
        LossReaders::ofLabels,
        name -> MetricTarget.microAverageTarget(),
        Estimate.DEFAULT_LEVEL,
        DesignSource.NONE,
        null);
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
        Estimate.DEFAULT_LEVEL,
        DesignSource.NONE,
        null);
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public LossEvaluator<T> withLevel(double confidence) {
    return new LossEvaluator<>(reader, targets, confidence, design, validation);
  }

  /** See {@link RocEvaluator#withGroups}. */
  public LossEvaluator<T> withGroups(String name) {
    return with(design.withGroups(name));
  }

  /** See {@link RocEvaluator#withTime}. */
  public LossEvaluator<T> withTime(String name) {
    return with(design.withTime(name));
  }

  /** See {@link RocEvaluator#withSamplingWeights}. */
  public LossEvaluator<T> withSamplingWeights() {
    return with(design.withSamplingWeights());
  }

  /** The folds, repeats and seed of {@link #crossValidate}. */
  public LossEvaluator<T> withCrossValidation(CrossValidation folds) {
    return new LossEvaluator<>(reader, targets, level, design, folds);
  }

  @Override
  public LossEvaluation<T> evaluate(
      Model<T> model, List<Prediction<T>> predictions, DataProvenance data) {
    Checks.atLeast("the number of examples", predictions.size(), 1);
    return new LossEvaluation<>(
        scorecards(madeBy(model, predictions), design.marked(ScoreReader.examples(predictions))),
        targets,
        predictions,
        new EvaluationProvenance(model.getProvenance(), data));
  }

  /**
   * Pools the folds of one of Tribuo's cross-validations, which may have used any evaluator. The
   * intervals are widened by a fixed factor, and the provenance is that of the first fold. Two such
   * results can be paired if their cross-validations had the same data, folds and seed.
   *
   * @throws org.jelboost.InvalidInputException as {@link RocEvaluator#summarizeFolds} does
   */
  public <E extends Evaluation<T>> LossEvaluation<T> summarizeFolds(List<Pair<E, Model<T>>> folds) {
    HeldOutPredictions<T> heldOut = HeldOutPredictions.of(folds, design);
    Checks.atLeast("the number of examples", heldOut.predictions.size(), 1);
    List<Made<T>> made =
        folds.stream()
            .flatMap(fold -> madeBy(fold.getB(), fold.getA().getPredictions()).stream())
            .toList();
    Map<String, Scorecard> scorecards = scorecards(made, heldOut.examples);
    scorecards.replaceAll((name, card) -> card.withFolds(heldOut.folds));
    return new LossEvaluation<>(
        scorecards, targets, heldOut.predictions, folds.get(0).getA().getProvenance());
  }

  /**
   * Cross-validates a trainer as {@link RocEvaluator#crossValidate} does. The result holds the
   * predictions of the first repeat and the provenance of one of its models. Results for the same
   * data, design and folds can be paired.
   */
  public LossEvaluation<T> crossValidate(Trainer<T> trainer, Dataset<T> dataset) {
    FoldTrainer<T> folds = new FoldTrainer<>(trainer, dataset, design, UnaryOperator.identity());
    List<Made<T>> firstRepeat = new ArrayList<>();
    Map<String, Scorecard> scorecards =
        folds
            .plan(validation)
            .scorecards(
                (training, test) -> {
                  List<Prediction<T>> predictions = folds.predict(training, test);
                  return madeBy(Objects.requireNonNull(folds.lastModel()), predictions);
                },
                made -> {
                  if (firstRepeat.isEmpty()) {
                    firstRepeat.addAll(made);
                  }
                  return scorecards(made, ScoreReader.examples(predictionsOf(made)));
                });
    return new LossEvaluation<>(
        scorecards,
        targets,
        predictionsOf(firstRepeat),
        new EvaluationProvenance(
            firstRepeat.get(0).model().getProvenance(), dataset.getProvenance()));
  }

  private Map<String, Scorecard> scorecards(List<Made<T>> made, List<Example<T>> marked) {
    Map<String, Scorecard> scorecards = new LinkedHashMap<>(reader.apply(made));
    scorecards.replaceAll((name, card) -> DesignMarks.described(card, marked).withLevel(level));
    return scorecards;
  }

  private List<Made<T>> madeBy(Model<T> model, List<Prediction<T>> predictions) {
    return predictions.stream().map(each -> new Made<>(model, each)).toList();
  }

  private List<Prediction<T>> predictionsOf(List<Made<T>> made) {
    return made.stream().map(Made::prediction).toList();
  }

  private LossEvaluator<T> with(DesignSource changed) {
    return new LossEvaluator<>(reader, targets, level, changed, validation);
  }
}
