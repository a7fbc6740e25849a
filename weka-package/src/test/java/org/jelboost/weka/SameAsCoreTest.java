package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.PredictionInterval;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.StepSize;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;
import org.jelboost.stats.densityratio.DensityRatio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.core.Attribute;
import weka.core.Instances;

/** Weka reads the files with its reader and core with ours; the numbers must agree to the bit. */
class SameAsCoreTest {
  private static final String PROBIT = "meta.ProbitBoost -I 15";
  private static final ProbitBoost CORE = ProbitBoost.withDefaults().withRounds(15);

  @ParameterizedTest
  @ValueSource(strings = {"wdbc", "labor", "vote", "glass"})
  void denseSparseAndWithTheClassFirst(String name) throws Exception {
    Instances data = Fixtures.load(name);
    Table table = Datasets.load(name);

    assertSame(PROBIT, data, CORE, table);
    assertSame(PROBIT, Fixtures.sparse(data), CORE, table);
    assertSame(PROBIT, Fixtures.withClassFirst(data), CORE, table);
  }

  @Test
  void withWeightsAndMissingLabels() throws Exception {
    Instances data = Fixtures.load("labor");
    Table table = Datasets.load("labor");
    double[] weights = new Random(1).doubles(data.size(), 0, 3).toArray();
    double[] labels = table.target().toArray();
    labels[4] = Double.NaN;
    data.get(4).setClassMissing();
    IntStream.range(0, weights.length).forEach(row -> data.get(row).setWeight(weights[row]));

    assertSame(
        PROBIT, data, CORE, table.withTarget(table.schema().target(), labels).withWeights(weights));
  }

  @Test
  void everyOptionOfABoosterReachesCore() throws Exception {
    assertSame(
        "meta.ProbitBoost -preset published -I 12 -H 0.4 -depth 2 -l2 3 -min-leaf-weight 2 -bins 9"
            + " -min-gain 0.5 -random-cuts 0.3"
            + " -column-share 0.6 -row-share 0.8 -early-stopping true -patience 4 -tolerance 1e-5"
            + " -S 7 -threads 1",
        "wdbc",
        ProbitBoost.asPublished()
            .withRounds(12)
            .withShrinkage(0.4)
            .withMaxDepth(2)
            .withL2(3)
            .withMinLeafWeight(2)
            .withMaxBins(9)
            .withMinGain(0.5)
            .withRandomCuts(0.3)
            .withColumnShare(0.6)
            .withRowShare(0.8)
            .withEarlyStopping(true)
            .withPatience(4)
            .withTolerance(1e-5)
            .withSeed(7));
  }

  @Test
  void gradientProbitBoost() throws Exception {
    assertSame(
        "meta.GradientProbitBoost -rounds 9 -step-size fixed -multi-class joint -weak-learner linear",
        "wine",
        GradientProbitBoost.withDefaults()
            .withRounds(9)
            .withStepSize(StepSize.FIXED)
            .withMultiClass(MultiClass.JOINT)
            .withWeakLearner(WeakLearnerKind.LINEAR));
  }

  @Test
  void cbAdaBoost() throws Exception {
    assertSame(
        "meta.CbAdaBoost -I 9 -neighbours 7 -noise-rate 0.1 -emphasis resampling",
        "labor",
        CbAdaBoost.withDefaults()
            .withRounds(9)
            .withNeighbours(7)
            .withNoiseRate(0.1)
            .withEmphasis(CbAdaBoost.Emphasis.RESAMPLING));
  }

  @Test
  void confidencesFromAnAttributeThatIsNoFeature() throws Exception {
    Instances data = Fixtures.load("iris");
    double[] confidences = new Random(2).doubles(data.size(), 0.4, 1).toArray();
    data.insertAttributeAt(new Attribute("trust"), 1);
    IntStream.range(0, data.size()).forEach(row -> data.get(row).setValue(1, confidences[row]));

    assertSame(
        "meta.CbAdaBoost -I 9 -confidence-attribute trust",
        data,
        CbAdaBoost.withDefaults().withRounds(9).withConfidences(confidences),
        Datasets.load("iris"));
  }

  @Test
  void quantileBoost() throws Exception {
    assertSameQuantiles(
        "meta.QuantileBoost -I 20 -quantiles 0.8,0.25 -smoothing 0.2 -calibration false -step-size line-search",
        QuantileBoost.withDefaults()
            .withRounds(20)
            .withQuantiles(0.25, 0.8)
            .withSmoothing(0.2)
            .withCalibration(false)
            .withStepSize(StepSize.LINE_SEARCH));
  }

  @Test
  void linearQuantile() throws Exception {
    assertSameQuantiles(
        "functions.LinearQuantile -I 20 -H 0.7 -patience 5 -tolerance 1e-6 -S 3 -quantiles 0.3",
        LinearQuantile.withDefaults()
            .withRounds(20)
            .withShrinkage(0.7)
            .withPatience(5)
            .withTolerance(1e-6)
            .withSeed(3)
            .withQuantiles(0.3));
  }

  @Test
  void densityRatio() throws Exception {
    assertSame(
        "functions.DensityRatio -index age -bandwidth 30 -ridge 2 -power 0.5",
        "asah",
        DensityRatio.withDefaults().withIndex("age").withBandwidth(30).withRidge(2).withPower(0.5));
  }

  private static void assertSame(
      String options, String name, Learner<? extends ClassificationModel> learner)
      throws Exception {
    assertSame(options, Fixtures.load(name), learner, Datasets.load(name));
  }

  private static void assertSame(
      String options, Instances data, Learner<? extends ClassificationModel> learner, Table table)
      throws Exception {
    AbstractClassifier classifier = Fixtures.built(options, data);
    ClassificationModel model = learner.fit(table);

    assertThat(classifier.distributionsForInstances(data))
        .isDeepEqualTo(
            IntStream.range(0, table.rowCount())
                .mapToObj(row -> model.probabilities(table.row(row)))
                .toArray(double[][]::new));
    assertThat(classifier.toString()).isEqualToNormalizingWhitespace(model.toString());
  }

  private static void assertSameQuantiles(String options, Learner<QuantileModel> learner)
      throws Exception {
    Instances data = Fixtures.load("cpu");
    Table table = Datasets.load("cpu");
    AbstractClassifier classifier = Fixtures.built(options, data);
    QuantilePredictor predictor = (QuantilePredictor) classifier;
    QuantileModel model = learner.fit(table);

    assertThat(classifier.toString()).isEqualToNormalizingWhitespace(model.toString());
    for (int row = 0; row < data.size(); row++) {
      PredictionInterval interval = model.interval(table.row(row), 0.9);
      assertThat(classifier.classifyInstance(data.get(row)))
          .isEqualTo(model.predict(table.row(row)));
      assertThat(predictor.predictQuantiles(data.get(row)))
          .isEqualTo(model.quantiles(table.row(row)));
      assertThat(predictor.predictIntervals(data.get(row), 0.9))
          .isDeepEqualTo(new double[][] {{interval.lower(), interval.upper()}});
    }
  }
}
