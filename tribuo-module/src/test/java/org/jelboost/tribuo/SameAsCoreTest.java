package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.tribuo.Data.CPU;
import static org.jelboost.tribuo.Data.IRIS;
import static org.jelboost.tribuo.Data.WDBC;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.StepSize;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.model.Learner;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.anomaly.Event;
import org.tribuo.anomaly.Event.EventType;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.ModHashCodeHasher;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.Regressor;

class SameAsCoreTest {
  @ParameterizedTest
  @ValueSource(strings = {"wdbc", "ionosphere", "glass"})
  void defaultProbitBoostGivesIdenticalProbabilities(String name) {
    assertSame(ProbitBoostTrainer.withDefaults(), ProbitBoost.withDefaults(), Datasets.load(name));
  }

  @Test
  void everySharedSettingReachesCore() {
    BoostedLabelModel model =
        ProbitBoostTrainer.withDefaults()
            .withRounds(17)
            .withShrinkage(0.3)
            .withMaxDepth(2)
            .withL2(0.7)
            .withMinLeafWeight(0.2)
            .withMaxBins(31)
            .withMinGain(0.5)
            .withRandomCuts(0.3)
            .withColumnShare(0.6)
            .withRowShare(0.8)
            .withEarlyStopping(true)
            .withPatience(9)
            .withTolerance(1e-9)
            .withSeed(5)
            .withThreads(1)
            .train(Data.wdbc());
    ProbitBoost learner =
        ProbitBoost.withDefaults()
            .withRounds(17)
            .withShrinkage(0.3)
            .withMaxDepth(2)
            .withL2(0.7)
            .withMinLeafWeight(0.2)
            .withMaxBins(31)
            .withMinGain(0.5)
            .withRandomCuts(0.3)
            .withColumnShare(0.6)
            .withRowShare(0.8)
            .withEarlyStopping(true)
            .withPatience(9)
            .withTolerance(1e-9)
            .withSeed(5);
    assertThat(model.core().toString()).startsWith(learner.toString());
    assertThat(model.core().probabilities(WDBC))
        .isDeepEqualTo(learner.fit(WDBC).probabilities(WDBC));
  }

  @Test
  void theOtherClassifiersGiveIdenticalProbabilities() {
    assertSame(
        ProbitBoostTrainer.asPublished().withRounds(10),
        ProbitBoost.asPublished().withRounds(10),
        IRIS);
    assertSame(
        GradientProbitBoostTrainer.withDefaults()
            .withRounds(20)
            .withStepSize(StepSize.FIXED)
            .withMultiClass(MultiClass.JOINT),
        GradientProbitBoost.withDefaults()
            .withRounds(20)
            .withStepSize(StepSize.FIXED)
            .withMultiClass(MultiClass.JOINT),
        IRIS);
    assertSame(
        GradientProbitBoostTrainer.asPublished()
            .withRounds(20)
            .withWeakLearner(WeakLearnerKind.LINEAR),
        GradientProbitBoost.asPublished().withRounds(20).withWeakLearner(WeakLearnerKind.LINEAR),
        WDBC);
    assertSame(
        CbAdaBoostTrainer.asPublished()
            .withRounds(20)
            .withNeighbours(7)
            .withNoiseRate(0.1)
            .withEmphasis(CbAdaBoost.Emphasis.RESAMPLING),
        CbAdaBoost.asPublished()
            .withRounds(20)
            .withNeighbours(7)
            .withNoiseRate(0.1)
            .withEmphasis(CbAdaBoost.Emphasis.RESAMPLING),
        WDBC);
  }

  @Test
  void exampleWeightsAreRowWeights() {
    double[] weights =
        IntStream.range(0, IRIS.rowCount()).mapToDouble(row -> row % 4 * 0.5).toArray();
    assertSame(
        ProbitBoostTrainer.withDefaults().withRounds(20),
        ProbitBoost.withDefaults().withRounds(20),
        IRIS.withWeights(weights));
  }

  @Test
  void quantilesAndIntervalsAreIdentical() {
    assertSameQuantiles(
        QuantileBoostTrainer.withDefaults()
            .withRounds(30)
            .withQuantiles(0.8, 0.2)
            .withSmoothing(0.2)
            .withStepSize(StepSize.LINE_SEARCH)
            .withCalibration(false)
            .train(Data.cpu()),
        QuantileBoost.withDefaults()
            .withRounds(30)
            .withQuantiles(0.2, 0.8)
            .withSmoothing(0.2)
            .withStepSize(StepSize.LINE_SEARCH)
            .withCalibration(false)
            .fit(CPU));
    assertSameQuantiles(
        LinearQuantileTrainer.withDefaults()
            .withRounds(30)
            .withShrinkage(0.4)
            .withEarlyStopping(false)
            .withQuantiles(0.3, 0.6)
            .withSmoothing(0.2)
            .withSeed(3)
            .train(Data.cpu()),
        LinearQuantile.withDefaults()
            .withRounds(30)
            .withShrinkage(0.4)
            .withEarlyStopping(false)
            .withQuantiles(0.3, 0.6)
            .withSmoothing(0.2)
            .withSeed(3)
            .fit(CPU));
  }

  @Test
  void anomalyScoresAreIdenticalAndAnomaliesAreLeftOutOfTraining() {
    assertSameEvents(
        SvddTrainer.withDefaults().withRejectedShare(0.2),
        Svdd.withDefaults().withRejectedShare(0.2));
    assertSameEvents(
        SvddTrainer.asPublished().withSigma(2).withC(3), Svdd.asPublished().withSigma(2).withC(3));
    assertSameEvents(
        SvddTrainer.withDefaults().withKernel(Kernel.polynomial(2)).withScaling(Svdd.Scaling.NONE),
        Svdd.withDefaults().withKernel(Kernel.polynomial(2)).withScaling(Svdd.Scaling.NONE));
  }

  @Test
  void confidencesTravelInTheExamplesMetadata() {
    double[] confidences =
        IntStream.range(0, IRIS.rowCount()).mapToDouble(row -> 0.6 + row % 5 / 10.0).toArray();
    Dataset<Label> dataset = Data.iris();
    CbAdaBoostTrainer trainer =
        CbAdaBoostTrainer.asPublished().withRounds(10).withConfidenceKey("trust");
    assertThatThrownBy(() -> trainer.train(dataset, Map.of(), 0))
        .hasMessageContainingAll("example 1", "'trust'");
    for (int row = 0; row < confidences.length; row++) {
      dataset
          .getExample(row)
          .setMetadataValue("trust", row % 2 == 0 ? confidences[row] : "" + confidences[row]);
    }
    assertSame(
        trainer.train(dataset, Map.of(), 0).predict(dataset),
        CbAdaBoost.asPublished().withRounds(10).withConfidences(confidences).fit(IRIS),
        IRIS);
  }

  @Test
  void eachExampleGetsItsLabelConfidence() {
    double[] labels = IRIS.target().toArray();
    labels[3] = 2;
    Table noisy = IRIS.withTarget(IRIS.schema().target(), labels);
    List<RatedExample> rated = RatedExample.of(TribuoData.ofLabels(noisy));
    assertThat(rated.stream().mapToDouble(RatedExample::confidence).toArray())
        .containsExactly(LabelConfidence.withDefaults().of(noisy).confidences());
    assertThat(rated.get(3).suspect()).isTrue();
    assertThat(rated.get(3).suggestion()).isEqualTo(new Label("Iris-setosa"));
  }

  @Test
  void wideSparseExamplesStaySparseAndAnAbsentFeatureIsZero() {
    MutableDataset<Label> dataset = Data.empty(new LabelFactory());
    for (int row = 0; row < 5000; row++) {
      Example<Label> example =
          Data.example(new Label(row % 2 == 0 ? "spam" : "ham"), "word" + row, 1);
      if (row % 2 == 0) {
        example.add(new Feature("label", 1));
      }
      dataset.add(example);
    }
    Table table = Tables.ofLabels(dataset);
    assertThat(
            IntStream.range(0, table.featureCount())
                .map(column -> table.feature(column).storedCount())
                .sum())
        .isLessThanOrEqualTo(10_000);

    BoostedLabelModel model = ProbitBoostTrainer.asPublished().withRounds(2).train(dataset);
    Label unknown = LabelFactory.UNKNOWN_LABEL;
    Prediction<Label> absent = model.predict(new ArrayExample<>(unknown));
    assertThat(absent.getOutput().getLabel()).isEqualTo("ham");
    assertThat(absent.distributionEquals(model.predict(Data.example(unknown, "label", 0))))
        .isTrue();
    Example<Label> partlyUnseen = Data.example(unknown, "label", 1);
    partlyUnseen.add(new Feature("unseen", 5));
    assertThat(model.predict(partlyUnseen).getOutput().getLabel()).isEqualTo("spam");
    assertThat(model.predict(partlyUnseen).getNumActiveFeatures()).isEqualTo(1);
    assertThatThrownBy(() -> model.predict(Data.example(unknown, "unseen", 5)))
        .hasMessageContaining("none of the model's features");
  }

  @Test
  void hashedFeaturesMayCollide() {
    Dataset<Label> dataset = Data.wdbc();
    Model<Label> model =
        new HashingTrainer<>(
                ProbitBoostTrainer.asPublished().withRounds(30),
                new ModHashCodeHasher(20, "abcdefghij"))
            .train(dataset);
    assertThat(new LabelEvaluator().evaluate(model, dataset).accuracy()).isGreaterThan(0.9);
  }

  private static void assertSame(
      Trainer<Label> trainer, Learner<BoostedClassifier> learner, Table table) {
    Dataset<Label> dataset = TribuoData.ofLabels(table);
    assertSame(trainer.train(dataset).predict(dataset), learner.fit(table), table);
  }

  private static void assertSame(
      List<Prediction<Label>> predictions, BoostedClassifier core, Table table) {
    for (int row = 0; row < table.rowCount(); row++) {
      double[] expected = core.probabilities(table.row(row));
      predictions
          .get(row)
          .getOutputScores()
          .forEach(
              (name, label) ->
                  assertThat(label.getScore()).isEqualTo(expected[core.classes().indexOf(name)]));
      assertThat(predictions.get(row).getOutputScores()).hasSizeGreaterThan(1);
      assertThat(predictions.get(row).getOutput().getLabel())
          .isEqualTo(core.predict(table.row(row)));
    }
  }

  private static void assertSameQuantiles(QuantileRegressorModel model, QuantileModel core) {
    Dataset<Regressor> dataset = Data.cpu();
    assertThat(model.quantileLevels()).isEqualTo(core.quantileLevels());
    for (int row = 0; row < dataset.size(); row++) {
      Example<Regressor> example = dataset.getExample(row);
      assertThat(model.quantiles(example)).containsExactly(core.quantiles(CPU.row(row)));
      assertThat(model.interval(example, 0.9)).isEqualTo(core.interval(CPU.row(row), 0.9));
      assertThat(model.predict(example).getOutput().getValues())
          .containsExactly(core.predict(CPU.row(row)));
    }
  }

  private static void assertSameEvents(SvddTrainer trainer, Svdd learner) {
    Dataset<Event> dataset = Data.events();
    List<Prediction<Event>> predictions = trainer.train(dataset).predict(dataset);
    SvddModel core = learner.withNormalLabel("Iris-versicolor").fit(IRIS);
    for (int row = 0; row < dataset.size(); row++) {
      Event event = predictions.get(row).getOutput();
      assertThat(event.getScore()).isEqualTo(core.score(IRIS.row(row)));
      assertThat(event.getType() == EventType.ANOMALOUS).isEqualTo(core.isAnomaly(IRIS.row(row)));
    }
  }
}
