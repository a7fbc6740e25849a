package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.spark.FrameScoresTest.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.model.Model;
import org.jelboost.spark.cluster.Faults;
import org.jelboost.spark.cluster.TaskLog;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainingTest {
  private static final List<Column> FEATURES =
      List.of(
          Column.numeric("smooth"),
          Column.numeric("gappy"),
          Column.nominal("colour", List.of("blue", "green", "red")),
          Column.numeric("a.rare"),
          Column.numeric("few"),
          Column.numeric("constant"));

  /** Columns of every kind, and a numeric target if there are no classes. Some rows lack it. */
  private static Table table(int rows, int classes) {
    Column target =
        classes == 0
            ? Column.numeric("label")
            : Column.nominal("label", Frames.indexNames(classes));
    TableBuilder table = Table.builder(Schema.of(FEATURES, target));
    Random random = new Random(rows);
    for (int row = 0; row < rows; row++) {
      double smooth = random.nextGaussian();
      double gappy = random.nextDouble();
      int colour = random.nextInt(3);
      double rare = random.nextInt(25) == 0 ? 3 * random.nextGaussian() : 0;
      int few = random.nextInt(5);
      double y = smooth + gappy + colour % 2 + rare - few / 2.0 + random.nextGaussian();
      double label = classes == 0 ? y : Math.max(0, Math.min(classes - 1, Math.floor(y + 1)));
      table.addRow(
          smooth,
          gappy > 0.9 ? Double.NaN : gappy,
          row % 31 == 0 ? Double.NaN : colour,
          rare,
          few,
          7,
          row % 97 == 0 ? Double.NaN : label);
    }
    return table.build();
  }

  private static Model fit(BoostingEstimator<?> estimator, Table table, int partitions) {
    estimator.setFeatureCols(FEATURES.stream().map(Column::name).toArray(String[]::new));
    return estimator.setWeightCol("rowWeight").fit(Local.frame(table, partitions)).core();
  }

  private static void assertClose(double[][] found, double[][] expected) {
    assertThat(Arrays.stream(found).flatMapToDouble(Arrays::stream).toArray())
        .containsExactly(
            Arrays.stream(expected).flatMapToDouble(Arrays::stream).toArray(), within(1e-9));
  }

  private static void assertSameBits(Model found, Model expected, Table table) {
    assertThat(((BoostedClassifier) found).logOdds(table))
        .isDeepEqualTo(((BoostedClassifier) expected).logOdds(table));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17})
  void probitBoostEqualsOneMachineBitForBit(int partitions) {
    Table table = table(15_000, 2);
    int stored = Local.storedRdds();
    Model spread =
        fit(
            new ProbitBoostClassifier().setRounds(3).setMaxDepth(4).setEarlyStopping(false),
            table,
            partitions);
    Model local =
        ProbitBoost.withDefaults()
            .withRounds(3)
            .withMaxDepth(4)
            .withEarlyStopping(false)
            .fit(table);
    assertThat(spread.toString()).isEqualTo(local.toString());
    assertSameBits(spread, local, table);
    assertThat(Local.storedRdds()).isLessThanOrEqualTo(stored);
  }

  @Test
  void gradientProbitBoostEqualsOneMachineWithWeightsAndThreeClasses() {
    Table table =
        table(600, 3).withWeights(IntStream.range(0, 600).mapToDouble(i -> i % 4 * 0.3).toArray());
    BoostedClassifier spread =
        (BoostedClassifier)
            fit(
                new GradientProbitBoostClassifier()
                    .setMultiClass("joint")
                    .setRounds(2)
                    .setMaxDepth(2)
                    .setEarlyStopping(false),
                table,
                2);
    BoostedClassifier local =
        GradientProbitBoost.withDefaults()
            .withMultiClass(MultiClass.JOINT)
            .withRounds(2)
            .withMaxDepth(2)
            .withEarlyStopping(false)
            .fit(table);
    assertClose(spread.logOdds(table), local.logOdds(table));
  }

  @Test
  void constraintsEqualOneMachineBitForBit() {
    Table table = table(2000, 2);
    ProbitBoostClassifier estimator =
        new ProbitBoostClassifier()
            .setIncreasing("few", "a.rare")
            .setDecreasing("gappy")
            .setPositiveLabel("0");
    ProbitBoost learner =
        ProbitBoost.withDefaults()
            .withIncreasing("few", "a.rare")
            .withDecreasing("gappy")
            .withPositiveLabel("0");
    assertSameBits(
        fit(estimator.setRounds(2).setMaxDepth(5).setEarlyStopping(false), table, 3),
        learner.withRounds(2).withMaxDepth(5).withEarlyStopping(false).fit(table),
        table);
  }

  @Test
  void meanBoostEqualsOneMachine() {
    Table table = table(4000, 0);
    JelboostModel spread =
        JelboostModel.of(
            fit(
                new MeanBoostRegressor().setRounds(3).setMaxDepth(3).setEarlyStopping(false),
                table,
                3));
    MeanModel local =
        MeanBoost.withDefaults().withRounds(3).withMaxDepth(3).withEarlyStopping(false).fit(table);
    assertThat(
            spread.transform(Local.frame(table, 2)).select("prediction").collectAsList().stream()
                .mapToDouble(row -> row.getDouble(0))
                .toArray())
        .containsExactly(local.predict(table), within(1e-9));
  }

  @Test
  void quantileBoostEqualsOneMachine() {
    Table table = table(4000, 0);
    QuantileModel spread =
        (QuantileModel)
            fit(
                new QuantileBoostRegressor()
                    .setQuantiles(0.2, 0.9)
                    .setCalibration(false)
                    .setRounds(2)
                    .setMaxDepth(3)
                    .setTolerance(1e-9)
                    .setEarlyStopping(false),
                table,
                3);
    QuantileModel local =
        QuantileBoost.withDefaults()
            .withQuantiles(0.2, 0.9)
            .withCalibration(false)
            .withRounds(2)
            .withMaxDepth(3)
            .withTolerance(1e-9)
            .withEarlyStopping(false)
            .fit(table);
    assertClose(spread.quantiles(table), local.quantiles(table));
    assertThat(spread.interval(table.row(1), 0.5).upper())
        .isCloseTo(local.interval(table.row(1), 0.5).upper(), within(1e-9));
  }

  @Test
  void emptyPartitionsChangeNothing() {
    Table table = table(5, 2);
    assertSameBits(
        fit(new ProbitBoostClassifier().setPreset("published").setRounds(2), table, 7),
        ProbitBoost.asPublished().withRounds(2).fit(table),
        table);
  }

  @Test
  void heldOutRowsStopAFitThatOverfits() {
    BoostedClassifier model =
        (BoostedClassifier)
            fit(
                new ProbitBoostClassifier()
                    .setShrinkage(1)
                    .setMaxDepth(3)
                    .setL2(0)
                    .setMinGain(0)
                    .setPatience(2),
                table(500, 2),
                2);
    double[] losses = model.heldOutLosses();
    assertThat(losses.length).isBetween(model.rounds() + 2, 30);
    assertThat(losses[model.rounds()])
        .isEqualTo(Arrays.stream(losses).min().orElseThrow())
        .isLessThan(losses[0]);
  }

  @Test
  @Tag("slow")
  void heldOutRowsCalibrateAQuantile() {
    // One published step from 0 leaves the quantile far off, so only the shift can make it cover.
    QuantileModel model =
        (QuantileModel)
            fit(
                new QuantileBoostRegressor()
                    .setPreset("published")
                    .setQuantiles(0.9)
                    .setCalibration(true)
                    .setRounds(1),
                table(15_000, 0),
                2);
    Table fresh = table(5000, 0);
    double covered =
        IntStream.range(0, 5000)
            .filter(row -> !(fresh.target().get(row) > model.predict(fresh.row(row))))
            .count();
    assertThat(covered / 5000).isCloseTo(0.9, within(0.025));
  }

  @Test
  @Tag("slow")
  void failedTasksAndLostPartitionsChangeNothing() throws TimeoutException {
    Table table = table(2000, 2);
    var estimator = new GradientProbitBoostClassifier().setRounds(2).setMaxDepth(3);
    List<Model> models = new ArrayList<>(List.of(fit(estimator, table, 2)));
    Local.context().setLocalProperty(Faults.FAIL_EVERY, "3");
    Local.context().setLocalProperty(Faults.LOSE_EVERY, "7");
    try {
      assertThat(TaskLog.of(Local.SPARK, () -> models.add(fit(estimator, table, 2))).failures())
          .isPositive();
      Dataset<Row> unsteady =
          Local.frame(table, 2)
              .selectExpr("label", "double(java_method('java.lang.Math', 'random')) AS x");
      assertRefused(
          () -> new ProbitBoostClassifier().setFeatureCols("x").setRounds(5).fit(unsteady),
          "checkpoint the data");
    } finally {
      Local.context().setLocalProperty(Faults.FAIL_EVERY, null);
      Local.context().setLocalProperty(Faults.LOSE_EVERY, null);
    }
    assertThat(models.get(1).save().bytes()).isEqualTo(models.get(0).save().bytes());
  }

  @Test
  void badInputNamesItsCause() {
    Dataset<Row> frame = Local.frame(table(50, 0), 2);
    ProbitBoostClassifier classifier = new ProbitBoostClassifier();
    assertRefused(() -> classifier.fit(frame), "there is no column 'features'");
    classifier.setFeatureCols("smooth");
    assertRefused(() -> classifier.fit(frame), "a value of 'label' must be a whole number from 0");
    assertRefused(() -> classifier.fit(frame.where("false")), "there is nothing to learn from");
    assertRefused(
        () -> classifier.setLabelCol("few").setWeightCol("smooth").fit(frame), "the weight of row");
    assertRefused(() -> classifier.setMaxDepth(16).fit(frame), "depth must be from 1 to 15");
    assertRefused(
        () -> new QuantileBoostRegressor().setFeatureCols("few").setLabelCol("colour").fit(frame),
        "column 'colour' must be numeric, but is string");
  }
}
