package org.jelboost.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.roc.Auc;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import smile.base.cart.Loss;
import smile.classification.Classifier;
import smile.classification.DataFrameClassifier;
import smile.classification.GradientTreeBoost;
import smile.classification.LogisticRegression;
import smile.classification.OneVersusOne;
import smile.classification.OneVersusRest;
import smile.data.CategoricalEncoder;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.formula.Terms;
import smile.feature.extraction.BagOfWords;
import smile.feature.imputation.SimpleImputer;
import smile.feature.transform.Standardizer;
import smile.feature.transform.WinsorScaler;
import smile.hpo.Hyperparameters;
import smile.io.Read;
import smile.io.Write;
import smile.math.MathEx;
import smile.regression.DataFrameRegression;
import smile.validation.Bootstrap;
import smile.validation.ClassificationValidation;
import smile.validation.CrossValidation;
import smile.validation.RegressionValidation;
import smile.validation.metric.Accuracy;

/** SMILE's usual pipelines, with its own learners and then with ours in their place. */
class SwapTest {
  private static final ProbitBoost PROBIT = ProbitBoost.withDefaults().withRounds(80);
  private static final Formula STATE = Formula.of("state", "distance", "stops", "mode");

  @TempDir static Path folder;
  private static DataFrame deliveries;

  /** Made-up deliveries, whose days depend on numbers, a category, a weekday and a word. */
  @BeforeAll
  static void readDeliveries() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    List<String> lines = new ArrayList<>(List.of("distance,stops,load,mode,sent,note,days,state"));
    for (int row = 0; row < 600; row++) {
      double distance = 1 + random.nextInt(1000) / 10.0;
      int stops = random.nextInt(4);
      boolean byAir = random.nextBoolean();
      boolean isHeld = random.nextInt(4) == 0;
      LocalDate sent = LocalDate.of(2024, 1, 1).plusDays(row);
      double days =
          distance / 20
              + stops
              + (byAir ? 0 : 1)
              + (isHeld ? 1 : 0)
              + (sent.getDayOfWeek().getValue() > 5 ? 1 : 0)
              + random.nextGaussian() / 2;
      lines.add(
          "%s,%s,%s,%s,%s,%s,%s,%s"
              .formatted(
                  distance,
                  stops,
                  row % 9 == 4 ? "" : stops + random.nextDouble(),
                  byAir ? "air" : "road",
                  sent,
                  isHeld ? "parcel held" : "parcel cleared",
                  days,
                  days > 5.5 ? "late" : "punctual"));
    }
    Path file = Files.write(folder.resolve("deliveries.csv"), lines);
    deliveries =
        Read.csv(file, CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).build())
            .factorize("mode", "state");
  }

  @BeforeEach
  void seedSmile() {
    MathEx.setSeed(1);
  }

  static Stream<Arguments> pipelines() {
    DataFrame all = deliveries;
    DataFrame words =
        new BagOfWords(
                new String[] {"note"},
                text -> text.split(" "),
                new String[] {"held", "cleared"},
                true)
            .apply(all);
    return Stream.of(
        arguments(named("factors", all), STATE),
        arguments(named("all but some", all), Formula.of("state ~ . - days - note - sent - load")),
        arguments(
            named("terms", all),
            Formula.of("state", Terms.log("distance"), Terms.$("stops"), Terms.$("mode"))),
        arguments(
            named("standardised", Standardizer.fit(all, "distance", "stops").apply(all)), STATE),
        arguments(
            named("winsorised", WinsorScaler.fit(all, 0.05, 0.95, "distance").apply(all)), STATE),
        arguments(
            named("imputed", SimpleImputer.fit(all, "load").apply(all)),
            Formula.of("state", "distance", "load")),
        arguments(
            named("words", words.merge(all.select("distance", "stops", "state"))),
            Formula.lhs("state")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pipelines")
  void aClassifierIsAsGoodAndTheAucsAgreeAfterSaving(DataFrame data, Formula formula) {
    ToDoubleFunction<BiFunction<Formula, DataFrame, DataFrameClassifier>> auc =
        trainer -> {
          var result =
              ClassificationValidation.of(
                  formula,
                  data.slice(0, 350),
                  data.slice(350, 600),
                  trainer.andThen(SwapTest::reloaded));
          assertThat(Auc.withDefaults().of(ValidationScores.of(result)).value())
              .isCloseTo(result.metrics.auc, within(1e-9));
          return result.metrics.auc;
        };

    assertThat(auc.applyAsDouble(SwapTest::ours))
        .isGreaterThan(auc.applyAsDouble(SwapTest::theirs) - 0.03);
  }

  @Test
  void crossValidationAndTheBootstrapRun() {
    assertThat(CrossValidation.stratify(3, STATE, deliveries, SwapTest::ours).avg.accuracy)
        .isGreaterThan(
            CrossValidation.stratify(3, STATE, deliveries, SwapTest::theirs).avg.accuracy - 0.04);
    assertThat(Bootstrap.classification(3, STATE, deliveries, SwapTest::ours).avg.accuracy)
        .isGreaterThan(
            Bootstrap.classification(3, STATE, deliveries, SwapTest::theirs).avg.accuracy - 0.04);
  }

  @Test
  void aGridSearchFindsTheBetterSetting() {
    var bags = CrossValidation.of(deliveries.nrow(), 2);
    ToDoubleFunction<Properties> auc =
        setting -> {
          ProbitBoost learner =
              PROBIT.withMaxDepth(1).withRounds(Integer.parseInt(setting.getProperty("rounds")));
          return ClassificationValidation.of(
                  bags,
                  STATE,
                  deliveries,
                  (formula, data) -> FrameClassifier.fit(formula, data, learner))
              .avg
              .auc;
        };

    assertThat(
            new Hyperparameters()
                .add("rounds", new int[] {1, 60})
                .grid()
                .max(Comparator.comparingDouble(auc)))
        .hasValueSatisfying(best -> assertThat(best.getProperty("rounds")).isEqualTo("60"));
  }

  @Test
  void dummyCodedArraysAndEnsemblesAreAsGood() {
    double[][] x = STATE.x(deliveries).toArray(false, CategoricalEncoder.ONE_HOT);
    int[] y = STATE.y(deliveries).toIntArray();
    Classifier<double[]> theirs = LogisticRegression.fit(x, y);
    Classifier<double[]> ours = ArrayClassifier.fit(x, y, PROBIT);
    Classifier.Trainer<double[], Classifier<double[]>> trainer =
        (a, b, settings) -> ArrayClassifier.fit(a, b, PROBIT);
    double least = Accuracy.of(y, theirs.predict(x)) - 0.03;

    assertThat(Accuracy.of(y, ours.predict(x))).isGreaterThan(least);
    assertThat(
            Accuracy.of(y, Classifier.ensemble(ours, theirs).predict(x, new double[x.length][2])))
        .isGreaterThan(least);
    assertThat(
            Accuracy.of(
                y,
                DataFrameClassifier.of(STATE, deliveries, new Properties(), trainer)
                    .predict(deliveries)))
        .isGreaterThan(least);
  }

  @Test
  void reductionsToTwoClassesReadOurScores() {
    Table iris = Datasets.load("iris");
    double[][] x = Data.x(iris);
    int[] y = Data.y(iris);
    BiFunction<double[][], int[], Classifier<double[]>> ours =
        (a, b) -> ArrayClassifier.fit(a, b, PROBIT);

    assertThat(Accuracy.of(y, OneVersusRest.fit(x, y, ours).predict(x))).isGreaterThan(0.93);
    assertThat(Accuracy.of(y, OneVersusOne.fit(x, y, ours).predict(x))).isGreaterThan(0.93);
  }

  @Test
  void regressionsAreAsGoodAfterSaving() {
    ToDoubleFunction<BiFunction<Formula, DataFrame, DataFrameRegression>> error =
        trainer ->
            RegressionValidation.of(
                    Formula.of("days", "distance", "stops", "mode"),
                    deliveries.slice(0, 350),
                    deliveries.slice(350, 600),
                    trainer.andThen(SwapTest::reloaded))
                .metrics
                .rmse;
    double most =
        1.1
            * error.applyAsDouble(
                (formula, data) ->
                    smile.regression.GradientTreeBoost.fit(
                        formula, data, Loss.ls(), 80, 4, 6, 5, 0.1, 0.7));

    assertThat(
            error.applyAsDouble(
                (formula, data) ->
                    FrameRegression.fit(
                        formula, data, QuantileBoost.withDefaults().withQuantiles(0.5))))
        .isLessThan(most);
    assertThat(
            error.applyAsDouble(
                (formula, data) ->
                    FrameMeanRegression.fit(formula, data, MeanBoost.withDefaults())))
        .isLessThan(most);
  }

  private static DataFrameClassifier theirs(Formula formula, DataFrame data) {
    return GradientTreeBoost.fit(formula, data, 40, 4, 6, 5, 0.1, 0.7);
  }

  private static DataFrameClassifier ours(Formula formula, DataFrame data) {
    return FrameClassifier.fit(formula, data, PROBIT);
  }

  @SuppressWarnings("unchecked") // It is read from the file that it was written to.
  private static <M extends Serializable> M reloaded(M model) {
    try {
      Path file = folder.resolve("model.sml");
      Write.object(model, file);
      return (M) Read.object(file);
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
