package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Measures;
import org.jelboost.internal.Checks;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Cutoff;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.PermutationTest;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.EvaluationProvenance;

/**
 * AUC, partial AUC and VUS with intervals, for any Tribuo classifier or anomaly detector. It serves
 * wherever Tribuo takes an evaluator. Instances are immutable.
 *
 * <p>An example of whole-number weight k counts as k examples. If any weight is fractional, all are
 * taken as sampling weights, and the results say so.
 *
 * @param <T> the output
 */
public final class RocEvaluator<T extends Output<T>>
    extends PredictionEvaluator<T, RocEvaluation<T>> {
  private final ScoreReader<T> reader;
  private final RocSettings settings;

  private RocEvaluator(ScoreReader<T> reader, RocSettings settings) {
    this.reader = reader;
    this.settings = settings;
  }

  /** For classifiers that give a score or a probability for each label. */
  public static RocEvaluator<Label> forLabels() {
    return new RocEvaluator<>(new LabelScores(), RocSettings.DEFAULTS);
  }

  /**
   * For anomaly detectors, with the anomalous events positive. The direction of the scores is known
   * for L-SVDD and LibSVM. For other models it is read from the events that the model itself flags,
   * never from the truth.
   */
  public static RocEvaluator<Event> forEvents() {
    return new RocEvaluator<>(new EventScores(null), RocSettings.DEFAULTS);
  }

  /** For anomaly detectors whose scores run in a known direction. */
  public static RocEvaluator<Event> forEvents(ScoreDirection direction) {
    return new RocEvaluator<>(new EventScores(direction), RocSettings.DEFAULTS);
  }

  /** See {@link RocMeasure#withLevel}. */
  public RocEvaluator<T> withLevel(double level) {
    return with(measures -> measures.withLevel(level));
  }

  /** See {@link RocMeasure#withMethod}. */
  public RocEvaluator<T> withMethod(IntervalMethod method) {
    return with(measures -> measures.withMethod(method));
  }

  /**
   * Names the positive label. By default the rule of {@link org.jelboost.roc.Scores#positive()}
   * chooses from the training counts.
   */
  public RocEvaluator<T> withPositive(String label) {
    requireLabels("a positive label");
    return with(measures -> measures.withPositive(label));
  }

  /** Adds the VUS of labels in this order, lowest first. The model must give probabilities. */
  public RocEvaluator<T> withOrder(List<String> lowestFirst) {
    requireLabels("an order");
    return with(measures -> measures.withOrder(lowestFirst));
  }

  /** Adds the {@link PartialAuc}, raw and standardized, up to this false positive rate. */
  public RocEvaluator<T> withMaxFpr(double maxFpr) {
    return with(settings.withBand(settings.minFpr(), maxFpr));
  }

  /** Starts the partial AUC at this false positive rate instead of 0. */
  public RocEvaluator<T> withMinFpr(double minFpr) {
    return with(settings.withBand(minFpr, settings.maxFpr()));
  }

  /** Adds the {@link AveragePrecision}. */
  public RocEvaluator<T> withAveragePrecision() {
    return with(Measures::withAveragePrecision);
  }

  /**
   * Adds the sensitivity, specificity and predictive values of a {@link Cutoff} at this score or
   * probability of the positive class. Scores that fall with anomaly are negated first.
   */
  public RocEvaluator<T> withThreshold(double score) {
    return with(measures -> measures.withThreshold(score));
  }

  /**
   * Says which examples belong together, such as one patient's. Intervals then count groups. This
   * evaluator's folds keep them whole, hide a group feature from every trainer, and pass the groups
   * on to jelboost's.
   *
   * @param name a metadata key, or else a feature or the indicators {@code name@level}
   */
  public RocEvaluator<T> withGroups(String name) {
    return with(settings.with(settings.design().withGroups(name)));
  }

  /**
   * Says that the examples are in time order. Intervals then count blocks of time. This evaluator's
   * folds go forward, so that only the later examples are scored.
   *
   * @param name a metadata key that holds numbers or dates, or else a feature
   */
  public RocEvaluator<T> withTime(String name) {
    return with(settings.with(settings.design().withTime(name)));
  }

  /** Takes even whole example weights as sampling weights, whose scale means nothing. */
  public RocEvaluator<T> withSamplingWeights() {
    return with(settings.with(settings.design().withSamplingWeights()));
  }

  /**
   * The folds, repeats and seed of {@link #crossValidate}, {@link #compare} and {@link
   * #permutationTest}.
   */
  public RocEvaluator<T> withCrossValidation(CrossValidation validation) {
    return with(settings.with(validation));
  }

  @Override
  public RocEvaluation<T> evaluate(
      Model<T> model, List<Prediction<T>> predictions, DataProvenance data) {
    return new RocEvaluation<>(
        nameOf(model),
        scores(predictions, model),
        settings,
        reader,
        predictions,
        new EvaluationProvenance(model.getProvenance(), data));
  }

  /** The measures of one model's predictions for examples that hold their true outputs. */
  public RocSummary summarize(List<Prediction<T>> predictions) {
    return new RocSummary("predictions", scores(predictions, null), settings);
  }

  /**
   * The measures of a run of Tribuo's cross-validation, whichever evaluator it used. They are
   * computed within each fold, because the scores of different models do not rank together. The
   * interval is widened by a fixed factor, where {@link #crossValidate} measures what is needed.
   *
   * @throws InvalidInputException if an example is in several folds, which would shrink the
   *     interval, or if the folds split a group or do not go forward in a declared time
   */
  public <E extends Evaluation<T>> RocSummary summarizeFolds(List<Pair<E, Model<T>>> folds) {
    HeldOutPredictions<T> heldOut = HeldOutPredictions.of(folds, settings.design());
    return new RocSummary(
        nameOf(heldOut.model),
        scores(heldOut.predictions, heldOut.examples, heldOut.model).withFolds(heldOut.folds),
        settings);
  }

  /**
   * Cross-validates a trainer on stratified folds, which follow the groups and the time order of
   * this evaluator, or else of the trainer or the examples. A detector is trained on the expected
   * events of each fold alone. The trainer's invocation count starts again from 0, so that the same
   * call gives the same result.
   */
  public RocSummary crossValidate(Trainer<T> trainer, Dataset<T> dataset) {
    FoldTrainer<T> folds = foldsOf(trainer, dataset);
    Scores scores =
        folds
            .plan(settings.validation())
            .scores(
                folds::predict,
                predictions ->
                    scores(predictions, ScoreReader.examples(predictions), folds.lastModel()));
    return new RocSummary(trainer.getClass().getSimpleName(), scores, settings);
  }

  /**
   * Cross-validates two or more trainers on the same folds, and compares the first with the others.
   */
  public RocComparison compare(List<? extends Trainer<T>> trainers, Dataset<T> dataset) {
    Checks.atLeast("the number of trainers", trainers.size(), 2);
    RocEvaluator<T> forAll =
        with(
            settings.with(
                trainers.stream()
                    .map(DesignSource::of)
                    .reduce(settings.design(), DesignSource::or)));
    return RocComparison.of(
        trainers.stream().map(trainer -> forAll.crossValidate(trainer, dataset)).toList());
  }

  /**
   * Tests whether a trainer does better than chance, by cross-validating it again on {@code
   * permutations} shuffles of the outputs; see {@link PermutationTest}. The measure is that of
   * {@link RocComparison#differences()}. Weights, if any, must be sampling weights.
   *
   * @return the cross-validated measure, whose {@link Estimate#pValue()} is that of the shuffles;
   *     it has no interval
   */
  public Estimate permutationTest(Trainer<T> trainer, Dataset<T> dataset, int permutations) {
    FoldTrainer<T> folds = foldsOf(trainer, dataset);
    Table cases = folds.cases();
    ScoreReader<T> alone = reader.foldByFold();
    return PermutationTest.withDefaults()
        .withPermutations(permutations)
        .withCrossValidation(FoldTrainer.validation(settings.validation(), cases))
        .run(
            cases,
            (training, test) ->
                settings
                    .measures()
                    .applyTo(
                        alone.read(
                            folds.predictRelabelled(training, test, reader::outputOf),
                            folds.lastModel(),
                            settings)),
            settings
                .quantitiesFor(cases.schema().target().levels().size())
                .get(0)
                .rocMeasure()
                .orElseThrow());
  }

  private FoldTrainer<T> foldsOf(Trainer<T> trainer, Dataset<T> dataset) {
    return new FoldTrainer<>(trainer, dataset, settings.design(), reader::forTraining);
  }

  private Scores scores(List<Prediction<T>> predictions, @Nullable Model<T> model) {
    Checks.atLeast("the number of predictions", predictions.size(), 1);
    return scores(predictions, settings.design().marked(ScoreReader.examples(predictions)), model);
  }

  private Scores scores(
      List<Prediction<T>> predictions, List<Example<T>> marked, @Nullable Model<T> model) {
    return settings
        .measures()
        .applyTo(DesignMarks.described(reader.read(predictions, model, settings), marked));
  }

  private static String nameOf(Model<?> model) {
    String trainer = model.getProvenance().getTrainerProvenance().getClassName();
    return trainer.substring(trainer.lastIndexOf('.') + 1);
  }

  private void requireLabels(String setting) {
    if (reader instanceof EventScores) {
      throw new InvalidInputException(
          "events do not take " + setting + "; the anomalous ones are positive");
    }
  }

  private RocEvaluator<T> with(UnaryOperator<Measures> change) {
    return with(settings.with(change.apply(settings.measures())));
  }

  private RocEvaluator<T> with(RocSettings changed) {
    return new RocEvaluator<>(reader, changed);
  }
}
