package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.roc.Auc;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;
import org.jelboost.spark.cluster.TaskLog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameScoresTest {
  private static final Auc AUC = Auc.withDefaults();

  /** Two models' scores of the same cases, for one machine and for Spark. */
  private static final class Cases {
    final List<String> labels;
    final int[] classes;
    final double[] first;
    final double[] second;
    final double[] weights;

    /** Row i lies in group i modulo this; 0 for no groups. */
    int groups;

    Cases(int size, int classCount, DoubleUnaryOperator shape) {
      Random random = new Random(size);
      labels = Frames.indexNames(classCount);
      classes = random.ints(size, 0, classCount).toArray();
      first = Arrays.stream(classes).mapToDouble(t -> t + random.nextGaussian()).toArray();
      second = Arrays.stream(first).map(x -> x + 0.1 * random.nextGaussian()).map(shape).toArray();
      Arrays.setAll(first, i -> shape.applyAsDouble(first[i]));
      weights = Arrays.stream(classes).mapToDouble(t -> 1).toArray();
    }

    Scores local(double[] scores) {
      Scores weighted = Scores.of(labels, classes, scores).withWeights(weights);
      return groups == 0
          ? weighted
          : weighted.withDesign(
              StudyDesign.ofGroups(
                  IntStream.range(0, classes.length).map(i -> i % groups).toArray()));
    }

    Dataset<Row> frame(int partitions) {
      List<Row> rows = new ArrayList<>();
      for (int i = 0; i < classes.length; i++) {
        Double score = Double.isNaN(first[i]) && i % 2 == 0 ? null : (Double) first[i];
        String group = "patient " + i % Math.max(1, groups);
        rows.add(
            RowFactory.create(
                classes[i] < 0 ? null : classes[i], score, second[i], weights[i], group));
      }
      return Local.frame(rows, "label int, a double, b double, w double, g string", partitions);
    }

    FrameScores spread(int partitions) {
      FrameScores weighted = FrameScores.of(frame(partitions), "label", "a").withWeights("w");
      return groups == 0 ? weighted : weighted.withGroups("g");
    }

    void check(RocMeasure<?> measure, int partitions) {
      assertSame(spread(partitions).estimate(measure), measure.of(local(first)));
    }

    void checkDifference(RocMeasure<?> measure, int partitions) {
      Difference found = spread(partitions).difference(measure, "b");
      Difference expected = measure.difference(local(first), local(second), Pairing.PAIRED);
      assertSame(found.estimate(), expected.estimate());
      assertThat(found.estimate().method()).isEqualTo("tempered");
      assertThat(found.pValue()).isCloseTo(expected.pValue(), within(1e-9));
      assertThat(found.bounded().isPresent()).isEqualTo(expected.bounded().isPresent());
      found.bounded().ifPresent(bounded -> assertSame(bounded, expected.bounded().orElseThrow()));
    }
  }

  static void assertSame(Estimate found, Estimate expected) {
    assertThat(numbers(found)).containsExactly(numbers(expected), within(1e-9));
    assertThat(found.status()).isEqualTo(expected.status());
    assertThat(found.reason()).isEqualTo(expected.reason());
    assertThat(found.method()).isEqualTo(expected.method());
    assertThat(found.warnings()).isEqualTo(expected.warnings());
  }

  private static double[] numbers(Estimate estimate) {
    return new double[] {
      estimate.value(), estimate.lower(), estimate.upper(), estimate.standardError()
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17})
  @Tag("slow")
  void largeSamplesEqualOneMachine(int partitions) {
    Cases cases = new Cases(50_000, 2, score -> score);
    cases.check(AUC, partitions);
    cases.check(PartialAuc.between(0.05, 0.9), partitions);
    cases.checkDifference(AUC, partitions);
    new Cases(50_000, 3, score -> score).check(Vus.withDefaults(), partitions);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17})
  @Tag("slow")
  void tiesWeightsAndMissingCellsEqualOneMachine(int partitions) {
    Cases cases = new Cases(300, 4, score -> Math.rint(4 * score));
    for (int i = 0; i < 300; i += 7) {
      cases.weights[i] = i % 5;
      cases.first[i + 1] = i % 3 == 0 ? Double.NaN : cases.first[i + 1];
      cases.second[i + 2] = i % 4 == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
      cases.classes[i + 3] = -1;
    }
    cases.check(Vus.withDefaults().withMethod(IntervalMethod.WANG), partitions);
    cases.check(PartialAuc.upTo(0.2).withScale(PartialAuc.Scale.STANDARDIZED), partitions);
    cases.checkDifference(Sensitivity.at(0.3).withLevel(0.9), partitions);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void fractionalWeightsAndGroupsEqualOneMachine(int partitions) {
    Cases cases = new Cases(300, 2, score -> Math.rint(8 * score));
    Arrays.setAll(cases.weights, i -> i < 200 ? 1 + i / 60 : i / 400.0);
    cases.check(PartialAuc.upTo(0.2), partitions);
    cases.groups = 37;
    cases.checkDifference(AUC, partitions);
  }

  @Test
  @Tag("slow")
  void groupsTooManyForTheDriverStayOnTheExecutors() throws TimeoutException {
    Cases cases = new Cases(120_000, 2, score -> score);
    cases.groups = 100_000;
    assertThat(TaskLog.of(Local.SPARK, () -> cases.check(AUC, 2)).resultBytes())
        .isLessThan(8L * cases.groups);
  }

  @Test
  void theEvaluatorSavesItsDesignAndLeavesNothingStored(@TempDir Path folder) throws Exception {
    Cases cases = new Cases(200, 2, score -> score);
    cases.groups = 30;
    Arrays.setAll(cases.weights, i -> 100 * (1 + i % 3));
    String path = folder.resolve("evaluator").toString();
    new RocEvaluator()
        .setScoreCol("a")
        .setGroupCol("g")
        .setSamplingWeightCol("w")
        .setMethod("tempered")
        .setPart("lower")
        .save(path);
    int stored = Local.storedRdds();

    Scores local = cases.local(cases.first).withSamplingWeights(cases.weights);
    assertThat(RocEvaluator.load(path).evaluate(cases.frame(3)))
        .isCloseTo(AUC.withMethod(IntervalMethod.TEMPERED).of(local).lower(), within(1e-9));
    assertThat(Local.storedRdds()).isLessThanOrEqualTo(stored);
    cases.groups = 0;
    assertSame(
        cases.spread(2).withSamplingWeights("w").estimate(AUC),
        AUC.of(cases.local(cases.first).withSamplingWeights(cases.weights)));
  }

  @Test
  @Tag("slow")
  void oneEnormousTieAndConstantScores() {
    Cases tied = new Cases(30_000, 2, score -> Math.abs(score) < 3 ? 0 : score);
    tied.check(PartialAuc.upTo(0.1), 3);
    tied.checkDifference(AUC, 3);
    new Cases(50, 2, score -> 7).check(AUC, 2);
  }

  @Test
  @Tag("slow")
  void morePartitionsThanRows() {
    new Cases(9, 2, score -> score).check(AUC, 40);
  }

  @Test
  void anAbsentClassGivesTheSameReason() {
    Cases cases = new Cases(20, 2, score -> score);
    Arrays.fill(cases.classes, 0);
    cases.check(AUC, 2);
    cases.checkDifference(AUC, 2);
    cases.classes[3] = 1;
    cases.check(AUC, 2);
    Dataset<Row> none = cases.frame(2).where("false");
    assertThat(FrameScores.of(none, "label", "a").estimate(AUC).status())
        .isEqualTo(Status.UNDEFINED);
    Dataset<Row> healthy = cases.frame(2).selectExpr("'well' AS label", "a");
    assertThat(FrameScores.of(healthy, "label", "a").withPositive("ill").estimate(AUC).reason())
        .isEqualTo("class 'ill' has no cases");
  }

  @Test
  @Tag("slow")
  void aDistantHypothesisReadsTheShardsAgain() {
    Cases cases = new Cases(50_000, 2, score -> score);
    assertThat(cases.spread(2).estimate(AUC).statistic(0.6))
        .isCloseTo(AUC.of(cases.local(cases.first)).statistic(0.6), within(1e-6));
  }

  @Test
  void theEvaluatorReadsVectorsSavesAndLeavesNothingStored(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    int[] classes = random.ints(200, 0, 3).toArray();
    double[][] probabilities = new double[200][];
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double p = (classes[i] + 3 * random.nextDouble()) / 5;
      probabilities[i] = new double[] {(1 - p) * (1 - p), 2 * p * (1 - p), p * p};
      rows.add(
          RowFactory.create((double) classes[i], i == 0 ? null : Vectors.dense(probabilities[i])));
    }
    probabilities[0] = new double[] {Double.NaN, 0, 0};
    Dataset<Row> frame =
        Local.frame(
            rows,
            StructType.fromDDL("label double").add("probability", SQLDataTypes.VectorType()),
            2);
    String path = folder.resolve("evaluator").toString();
    new RocEvaluator().setMetricName("vus").setPart("lower").setLevel(0.8).save(path);
    int stored = Local.storedRdds();

    Scores local = Scores.ofProbabilities(Frames.indexNames(3), classes, probabilities);
    assertThat(RocEvaluator.load(path).evaluate(frame))
        .isCloseTo(Vus.withDefaults().withLevel(0.8).of(local).lower(), within(1e-9));
    assertThat(Local.storedRdds()).isLessThanOrEqualTo(stored);
    assertSame(
        new RocEvaluator().setScoreCol("probability").setPositive("2").estimate(frame),
        AUC.of(local.withPositive("2")));
  }

  @Test
  void badInputNamesItsCause() {
    Cases cases = new Cases(20, 3, score -> score);
    FrameScores scores = cases.spread(2);
    assertRefused(() -> scores.difference(AUC, "c"), "there is no column 'c'; the columns are");
    assertRefused(() -> scores.withPositive("yes").estimate(AUC), "there is no class 'yes'");
    assertRefused(
        () -> scores.withOrder(List.of("0", "1")).estimate(Vus.withDefaults()),
        "the order leaves out the class '2'");
    assertRefused(() -> scores.estimate(MacroAuc.withDefaults()), "macro AUC");
    assertRefused(() -> scores.estimate(AveragePrecision.withDefaults()), "average precision");
    Dataset<Row> frame = cases.frame(2).selectExpr("*", "if(a > 1, 'p', null) AS patient");
    assertRefused(
        () -> FrameScores.of(frame, "label", "a").withGroups("patient").estimate(AUC),
        "a row's group is missing in column 'patient'");
    assertThat(scores.withGroups("w").estimate(AUC).reason()).contains("only one of the groups");
    assertRefused(
        () -> new RocEvaluator().setWeightCol("w").setSamplingWeightCol("w").evaluate(frame),
        "weightCol or samplingWeightCol, not both");
    cases.weights[12] = -0.5;
    assertRefused(() -> cases.spread(2).estimate(AUC), "in partition 1, the weight of case 3");
    assertRefused(
        () -> new RocEvaluator().setMetricName("roc").evaluate(cases.frame(1)),
        "metricName must be one of auc, partial-auc, vus, but is 'roc'");
  }

  static void assertRefused(Runnable call, String message) {
    assertThatThrownBy(call::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
