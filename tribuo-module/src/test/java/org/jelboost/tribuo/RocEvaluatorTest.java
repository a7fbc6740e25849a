package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scorer;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.anomaly.AnomalyFactory;
import org.tribuo.anomaly.Event;
import org.tribuo.anomaly.Event.EventType;
import org.tribuo.anomaly.libsvm.LibSVMAnomalyTrainer;
import org.tribuo.anomaly.libsvm.SVMAnomalyType;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.dataset.DatasetView;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.EvaluationAggregator;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.evaluation.metrics.MetricTarget;

class RocEvaluatorTest {
  private static final Label MALIGNANT = new Label("malignant");
  private static final RocEvaluator<Label> LABELS = RocEvaluator.forLabels();
  private static final org.jelboost.roc.CrossValidation THREE_FOLDS =
      org.jelboost.roc.CrossValidation.withDefaults().withFolds(3);

  private final Dataset<Label> wdbc = Data.wdbc();
  private final ProbitBoostTrainer stumps = ProbitBoostTrainer.asPublished().withRounds(8);

  @Test
  void crossValidatingAgainGivesTheSameResult() {
    ProbitBoostTrainer random = ProbitBoostTrainer.withDefaults().withRounds(5);
    assertThat(LABELS.crossValidate(random, wdbc).auc().value())
        .isEqualTo(LABELS.crossValidate(random, wdbc).auc().value());
  }

  @Test
  void theEndsOfABandAreSetInEitherOrder() {
    List<Prediction<Label>> marker = marker("s100b");
    double area = PartialAuc.between(0.1, 0.3).of(LABELS.summarize(marker).scores()).value();
    assertThat(LABELS.withMinFpr(0.1).withMaxFpr(0.3).summarize(marker).partialAuc().value())
        .isEqualTo(area);
    assertThat(LABELS.withMaxFpr(0.3).withMinFpr(0.1).summarize(marker).partialAuc().value())
        .isEqualTo(area);
    assertThatThrownBy(() -> LABELS.withMaxFpr(0.1).withMinFpr(0.3)).hasMessageContaining("0.3");
  }

  @Test
  void eventsAreExpectedForTheCommonestLabelUnlessAnotherIsNamed() {
    assertThat(TribuoData.ofEvents(Data.WDBC).getData())
        .filteredOn(example -> example.getOutput().getType() == EventType.EXPECTED)
        .hasSize(357);
    assertThatThrownBy(() -> TribuoData.ofEvents(Data.WDBC, "well"))
        .hasMessageContainingAll("'well'", "benign");
  }

  @Test
  void theAucOfAnyModelIsTribuosOwnAndComesWithAnInterval() {
    Model<Label> trees =
        new BaggingTrainer<>(new CARTClassificationTrainer(2), new FullyWeightedVotingCombiner(), 2)
            .train(wdbc);
    RocEvaluation<Label> evaluation = LABELS.withLevel(0.9).evaluate(trees, wdbc);
    Estimate auc = evaluation.auc();
    assertThat(auc.value())
        .isCloseTo(new LabelEvaluator().evaluate(trees, wdbc).AUCROC(MALIGNANT), within(1e-12))
        .isStrictlyBetween(auc.lower(), auc.upper());
    assertThat(evaluation.toString())
        .startsWith("AUC of malignant")
        .contains("90% interval", "bounded");
    assertThat(evaluation.get(RocMetric.AUC.id(MALIGNANT))).isEqualTo(auc.value());
    assertThat(evaluation.get(new MetricID<>(new MetricTarget<>(MALIGNANT), "auc_lower")))
        .isEqualTo(auc.lower());
    assertThatThrownBy(evaluation::partialAuc).hasMessageContaining("withMaxFpr");
    assertThatThrownBy(evaluation::vus).hasMessageContaining("withOrder");
  }

  @Test
  void delongAndPartialAucEqualThoseOfProc() {
    RocEvaluator<Label> evaluator =
        LABELS.withPositive("Poor").withMethod(IntervalMethod.DELONG).withMaxFpr(0.1);
    RocSummary s100b = evaluator.summarize(marker("s100b"));
    assertThat(
            new double[] {
              s100b.auc().value(),
              s100b.auc().lower(),
              s100b.auc().upper(),
              s100b.partialAuc().value()
            })
        .containsExactly(
            new double[] {.7313685637, .6301182118, .8326189156, .03275745257}, within(1e-9));
    assertThat(s100b.standardizedPartialAuc().value())
        .isCloseTo((1 + (.03275745257 - 0.005) / 0.095) / 2, within(1e-9));
    RocComparison comparison =
        RocComparison.of(List.of(s100b, evaluator.summarize(marker("wfns"))));
    assertThat(comparison.differences().get(0).pValue()).isCloseTo(.02717578223, within(1e-9));
    assertThatThrownBy(() -> RocComparison.of(List.of(s100b, LABELS.summarize(marker("wfns")))))
        .hasMessageContaining("same measures");
  }

  @Test
  void tribuosCrossValidationIsAggregatedAndSummarizedFoldByFold() {
    var folds = new CrossValidation<>(stumps, wdbc, LABELS, 4).evaluate();
    var aggregated =
        EvaluationAggregator.summarizeCrossValidation(folds).get(RocMetric.AUC.id(MALIGNANT));
    RocSummary summary = LABELS.summarizeFolds(folds);
    assertThat(aggregated.getN()).isEqualTo(4);
    assertThat(summary.auc().value()).isCloseTo(aggregated.getMean(), within(1e-3));

    var stock = new CrossValidation<>(stumps, wdbc, new LabelEvaluator(), 4).evaluate();
    assertThat(LABELS.summarizeFolds(stock)).hasToString(summary.toString());
    assertThatThrownBy(
            () -> LABELS.summarizeFolds(Stream.concat(stock.stream(), stock.stream()).toList()))
        .hasMessageContaining("share an example");
  }

  @Test
  void oneCallCrossValidatesAsCoreDoesAndRepeatsDoNotShrinkTheInterval() {
    Estimate once = LABELS.withCrossValidation(THREE_FOLDS).crossValidate(stumps, wdbc).auc();
    Estimate core =
        Auc.withDefaults()
            .of(THREE_FOLDS.run(Data.WDBC, Scorer.of(ProbitBoost.asPublished().withRounds(8))));
    assertThat(new double[] {once.value(), once.lower(), once.upper()})
        .containsExactly(new double[] {core.value(), core.lower(), core.upper()}, within(1e-9));
    Estimate repeated =
        LABELS.withCrossValidation(THREE_FOLDS.withRepeats(4)).crossValidate(stumps, wdbc).auc();
    assertThat(repeated.value()).isNotEqualTo(once.value());
    assertThat(repeated.upper() - repeated.lower())
        .isGreaterThan(0.75 * (once.upper() - once.lower()));
  }

  @Test
  void oneCallComparesTrainersOnTheSameFolds() {
    RocComparison comparison =
        LABELS
            .withCrossValidation(THREE_FOLDS)
            .withMaxFpr(0.2)
            .compare(List.of(stumps, new CARTClassificationTrainer(1), stumps), wdbc);
    assertThat(comparison.differences().get(0).estimate().lower()).isPositive();
    assertThat(comparison.differences().get(0).adjustedPValue())
        .isEqualTo(2 * comparison.differences().get(0).pValue());
    assertThat(comparison.differences(RocMetric.PARTIAL_AUC).get(1).estimate().value()).isZero();
    assertThat(comparison.toString())
        .contains("(2) CARTClassificationTrainer", "(1) - (3)", "adjusted p", "raw partial AUC");
  }

  @Test
  void severalClassesGetVusByNameAndTheirOwnAucs() {
    Table table = Datasets.load("asah-3class");
    List<String> order = List.of("recovered", "disabled", "dead");
    Dataset<Label> dataset = TribuoData.ofLabels(table);
    BoostedLabelModel model = stumps.train(dataset);
    RocEvaluation<Label> evaluation = LABELS.withOrder(order).evaluate(model, dataset);
    double[][] probabilities =
        model.predict(dataset).stream()
            .map(each -> Data.probabilities(each, table.schema().target().levels()))
            .toArray(double[][]::new);
    assertThat(evaluation.vus().value())
        .isCloseTo(
            Vus.withDefaults()
                .of(Scores.ofProbabilities(table, probabilities).withOrder(order))
                .value(),
            within(1e-12));
    assertThat(evaluation.get(RocMetric.VUS.id())).isGreaterThan(1.0 / 6);
    assertThat(evaluation.get(RocMetric.MACRO_AUC.id()))
        .isCloseTo(
            new LabelEvaluator().evaluate(model, dataset).averageAUCROC(false), within(1e-9));
    assertThat(evaluation.aucPerClass()).containsOnlyKeys(order);
    assertThat(evaluation.toString().lines())
        .anyMatch(line -> line.startsWith("VUS"))
        .filteredOn(line -> line.startsWith("AUC of"))
        .hasSize(3);
  }

  @Test
  void probabilitiesThatRoundToOneStillRank() {
    List<Prediction<Label>> predictions = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      predictions.add(
          prediction(i < 3 ? "no" : "yes", Map.of("yes", 1.0, "no", Math.pow(10, -20 - i)), true));
    }
    assertThat(LABELS.summarize(predictions).auc().value()).isEqualTo(1);
  }

  @Test
  void wholeWeightsCountAndOthersAreSamplingWeights() {
    List<Prediction<Label>> weighted = marker("s100b");
    List<Prediction<Label>> repeated = new ArrayList<>(marker("s100b"));
    repeated.addAll(List.of(repeated.get(0), repeated.get(0)));
    weighted.get(0).getExample().setWeight(3);
    assertThat(LABELS.summarize(weighted).auc().lower())
        .isCloseTo(LABELS.summarize(repeated).auc().lower(), within(1e-9));
    weighted.get(0).getExample().setWeight(0.5f);
    assertThat(LABELS.summarize(weighted).toString())
        .contains("95% interval", "taken as sampling weights");
  }

  @Test
  void anAbsentClassIsUndefinedAndBadInputIsRefused() {
    Dataset<Label> benign =
        DatasetView.createView(wdbc, example -> !example.getOutput().equals(MALIGNANT), "benign");
    RocEvaluation<Label> evaluation = LABELS.evaluate(stumps.train(wdbc), benign);
    assertThat(evaluation.auc().status()).isEqualTo(Status.UNDEFINED);
    assertThat(evaluation.get(RocMetric.AUC.id(MALIGNANT))).isNaN();

    assertThatThrownBy(() -> LABELS.withLevel(95)).hasMessageContainingAll("level", "95");
    assertThatThrownBy(() -> LABELS.withPositive("poor").summarize(marker("wfns")))
        .hasMessageContaining("Good, Poor");
    assertThatThrownBy(() -> LABELS.withOrder(List.of("Good", "Poor")).summarize(marker("wfns")))
        .hasMessageContaining("needs probabilities");
    assertThatThrownBy(() -> LABELS.summarize(List.of(prediction("a", Map.of(), false))))
        .hasMessageContaining("only a label");
    assertThatThrownBy(
            () -> LABELS.summarize(List.of(prediction(Label.UNKNOWN, Map.of("a", 1.0), true))))
        .hasMessageContaining("unknown output");
  }

  @Test
  void anomalyScoresAreReadInEachModelsDirection() {
    SVMParameters<Event> parameters =
        new SVMParameters<>(new SVMAnomalyType(SVMAnomalyType.SVMMode.ONE_CLASS), KernelType.RBF);
    parameters.setGamma(0.5);
    parameters.setNu(0.1);
    Dataset<Event> events = Data.events();
    RocEvaluator<Event> evaluator = RocEvaluator.forEvents().withCrossValidation(THREE_FOLDS);
    List<Trainer<Event>> trainers =
        List.of(SvddTrainer.withDefaults(), new LibSVMAnomalyTrainer(parameters));
    assertThat(evaluator.compare(trainers, events).models())
        .allSatisfy(each -> assertThat(each.auc().value()).isGreaterThan(0.95));

    for (Trainer<Event> trainer : trainers) {
      Model<Event> model = trainer.train(new EventScores(null).forTraining(events));
      List<Prediction<Event>> predictions = model.predict(events);
      double auc =
          evaluator.evaluate(model, events).get(RocMetric.AUC.id(AnomalyFactory.ANOMALOUS_EVENT));
      assertThat(evaluator.summarize(predictions).auc().value()).isEqualTo(auc).isGreaterThan(0.95);

      List<Prediction<Event>> flagged =
          predictions.stream()
              .filter(each -> each.getOutput().getType() == EventType.ANOMALOUS)
              .toList();
      assertThat(evaluator.evaluate(model, flagged, events.getProvenance()).auc().value())
          .isGreaterThan(0.9);
      assertThatThrownBy(() -> evaluator.summarize(flagged))
          .hasMessageContaining("forEvents(direction)");
    }
    var folds =
        new CrossValidation<>(
                SvddTrainer.withDefaults(),
                events,
                RocEvaluator.forEvents(ScoreDirection.LOWER_IS_ANOMALOUS),
                3)
            .evaluate();
    assertThat(
            EvaluationAggregator.summarizeCrossValidation(folds)
                .get(RocMetric.AUC.id(AnomalyFactory.ANOMALOUS_EVENT))
                .getMean())
        .isLessThan(0.05);
  }

  /** A column of the asah data as the score of a poor outcome. */
  private static List<Prediction<Label>> marker(String column) {
    Table asah = Datasets.load("asah");
    List<String> outcomes = asah.schema().target().levels();
    return IntStream.range(0, asah.rowCount())
        .mapToObj(
            row ->
                prediction(
                    outcomes.get((int) asah.target().get(row)),
                    Map.of("Poor", asah.cells(column).get(row)),
                    false))
        .toList();
  }

  private static Prediction<Label> prediction(
      String truth, Map<String, Double> scores, boolean probabilities) {
    Map<String, Label> labels = new HashMap<>();
    scores.forEach((name, score) -> labels.put(name, new Label(name, score)));
    return new Prediction<>(
        new Label(truth), labels, 1, Data.example(new Label(truth), "x", 1), probabilities);
  }
}
