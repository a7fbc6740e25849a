package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.WekaData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.evaluation.AggregateableEvaluation;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.NominalPrediction;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

class RocMetricTest {
  private static final String METRIC = "AUC interval";

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  @AfterEach
  void clearSettings() {
    Stream.of("level", "positive", "fpr", "order")
        .forEach(name -> Environment.getSystemWide().removeVariable("jelboost." + name));
  }

  @Test
  void twoClassesGetThreeLinesThatNameClassLevelAndMethod() throws Exception {
    Evaluation evaluation = crossValidated("credit-g");
    Estimate auc = Auc.withDefaults().of(scoresOf(evaluation));

    assertThat(statistic(evaluation, "auc")).isCloseTo(evaluation.areaUnderROC(1), within(1e-9));
    assertThat(statistic(evaluation, "AUC_lower")).isEqualTo(auc.lower());
    assertThat(statistic(evaluation, "AUC_upper")).isEqualTo(auc.upper());
    assertThat(statistic(evaluation, "VUS")).isNaN();
    assertThat(evaluation.toSummaryString())
        .contains(
            """
        AUC ('bad' positive)                     %s
        Raw partial AUC (FPR 0 to 0.1)           %s out of 0.1
          Intervals (el: empirical likelihood)   need unseen data; approximate under cross-validation
        Mean absolute error"""
                .formatted(auc, PartialAuc.upTo(0.1).of(scoresOf(evaluation))));
  }

  @Test
  void threeClassesGetMacroPerClassAndVus() throws Exception {
    Evaluation evaluation = crossValidated("iris");
    double macro =
        IntStream.range(0, 3).mapToDouble(evaluation::areaUnderROC).average().orElseThrow();

    assertThat(statistic(evaluation, "AUC")).isCloseTo(macro, within(1e-9));
    assertThat(statistic(evaluation, "VUS"))
        .isEqualTo(Vus.withDefaults().of(scoresOf(evaluation)).value());
    assertThat(statistic(evaluation, "Partial_AUC")).isNaN();
    assertThat(evaluation.toSummaryString())
        .contains(
            "AUC (macro",
            "\n  of 'Iris-virginica'  ",
            "VUS (Iris-setosa < Iris-versicolor < Iris-virginica)");
  }

  @Test
  void manyClassesGetNoVusUnlessOrdered() throws Exception {
    assertThat(crossValidated("glass").toSummaryString())
        .contains("AUC (macro")
        .doesNotContain("VUS", "of 'vehic wind non-float'");
  }

  @Test
  void followsTheEnvironmentEvenAfterAFirstSummary() throws Exception {
    Evaluation evaluation = crossValidated("wine");
    List<String> labels = scoresOf(evaluation).labels();
    List<String> order = List.of(labels.get(1), labels.get(0), labels.get(2));
    assertThat(evaluation.toSummaryString()).contains("95% interval");

    set("level", "0.8");
    set("positive", labels.get(1));
    set("fpr", "0.05, 0.3");
    set("order", String.join(", ", order));

    Scores scores = scoresOf(evaluation).withPositive(labels.get(1)).withOrder(order);
    PartialAuc partial = PartialAuc.between(0.05, 0.3).withLevel(0.8);
    assertThat(evaluation.toSummaryString())
        .contains(
            Auc.withDefaults().withLevel(0.8).of(scores).toString(),
            partial.of(scores) + " out of 0.25\n",
            Vus.withDefaults().withLevel(0.8).of(scores).toString());
    assertThat(statistic(evaluation, "Standardized_partial_AUC_lower"))
        .isEqualTo(partial.withScale(PartialAuc.Scale.STANDARDIZED).of(scores).lower());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      iris | level    | 95          | jelboost.level must be in (0, 1), but is 95
      iris | positive | rose        | there is no class 'rose'
      iris | order    | Iris-setosa | the order leaves out the class
      vote | fpr      | 0,0.1,0.2   | jelboost.fpr must be one or two numbers
      vote | fpr      | 10          | must be in (0, 1], but is 10
      """)
  void aBadSettingIsExplainedAndBreaksNothing(String data, String name, String value, String reason)
      throws Exception {
    set(name, value);

    assertThat(crossValidated(data).toSummaryString())
        .contains("undefined: ", reason, "Total Number of Instances");
  }

  @Test
  void wholeWeightsCountAsCasesAndOthersAreSamplingWeights() throws Exception {
    Instances data = Fixtures.load("labor");
    Classifier classifier = Fixtures.built("bayes.NaiveBayes", data);
    Instances repeated = new Instances(data);
    repeated.add(data.get(0));

    data.get(0).setWeight(2);
    assertThat(statistic(tested(classifier, data), "AUC_lower"))
        .isCloseTo(statistic(tested(classifier, repeated), "AUC_lower"), within(1e-9));

    data.get(0).setWeight(0.5);
    double[][] probabilities = new double[data.size()][];
    for (int row = 0; row < probabilities.length; row++) {
      probabilities[row] = classifier.distributionForInstance(data.get(row));
    }
    Estimate core =
        Auc.withDefaults().of(Scores.ofProbabilities(WekaData.toTable(data), probabilities));
    assertThat(statistic(tested(classifier, data), "AUC_lower")).isEqualTo(core.lower());
    assertThat(tested(classifier, data).toSummaryString())
        .containsOnlyOnce("taken as sampling weights")
        .doesNotContain("undefined");
  }

  @Test
  void survivesNoCasesOneClassAndOddPredictions() throws Exception {
    Instances data = Fixtures.load("vote");
    Evaluation evaluation = new Evaluation(data);
    assertThat(evaluation.toSummaryString()).contains("Total Number of Instances");
    assertThat(statistic(evaluation, "AUC")).isNaN();

    double[] reused = {0.3, 0.7};
    Instance republican = data.get(0);
    Instance democrat = data.get(2);
    evaluation.evaluateModelOnce(reused, republican);
    evaluation.evaluateModelOnce(reused, republican);
    assertThat(evaluation.toSummaryString()).containsPattern("AUC +undefined: .*democrat");

    reused[0] = 0.7;
    reused[1] = 0.3;
    evaluation.evaluateModelOnce(reused, democrat);
    evaluation.evaluateModelOnce(reused, democrat);
    evaluation.evaluateModelOnce(new double[2], democrat);
    democrat.setClassMissing();
    evaluation.evaluateModelOnce(new double[] {0, 1}, democrat);
    assertThat(statistic(evaluation, "AUC")).isEqualTo(1);
    assertThat(evaluation.toSummaryString()).contains("unclassified instances are left out");
  }

  @Test
  void worksWhenPredictionsAreDiscardedMergedOrSerialized() throws Exception {
    Instances data = Fixtures.load("vote");
    Classifier classifier = Fixtures.built("bayes.NaiveBayes", data);
    double expected = statistic(tested(classifier, data), "AUC_lower");

    Evaluation discarding = new Evaluation(data);
    discarding.setDiscardPredictions(true);
    discarding.evaluateModel(classifier, data);
    AggregateableEvaluation merged = new AggregateableEvaluation(data);
    merged.aggregate(tested(classifier, new Instances(data, 0, 200)));
    merged.aggregate(tested(classifier, new Instances(data, 200, data.size() - 200)));

    assertThat(statistic(discarding, "AUC_lower")).isEqualTo(expected);
    assertThat(statistic((Evaluation) new SerializedObject(discarding).getObject(), "AUC_lower"))
        .isEqualTo(expected);
    assertThat(statistic(merged, "AUC_lower")).isCloseTo(expected, within(1e-12));
    merged.aggregate(discarding);
    assertThat(merged.toSummaryString()).contains("did not keep its predictions");
  }

  @Test
  void aFoldTakesThePositiveClassOfAllTheData() throws Exception {
    Instances data = Fixtures.load("vote");
    Instances mostlyRepublican = new Instances(data, 0, 3);
    Evaluation evaluation = new Evaluation(data);

    evaluation.evaluateModel(Fixtures.built("bayes.NaiveBayes", data), mostlyRepublican);

    assertThat(evaluation.toSummaryString()).contains("'republican' positive");
  }

  @Test
  void theLogOfCasesIsBounded() {
    CaseLog log = new CaseLog(8);
    log.add(0, 1, new double[] {0.1, 0.9});
    log.add(1, 2, new double[] {0.2, 0.8});
    assertThat(log.isComplete()).isTrue();
    assertThat(log.predicted(1)).containsExactly(0.9, 0.8);

    log.add(1, 1, new double[] {0.3, 0.7});
    assertThat(log.isComplete()).isFalse();
    assertThat(log.truths()).isEmpty();
  }

  private static void set(String name, String value) {
    Environment.getSystemWide().addVariable("jelboost." + name, value);
  }

  private static double statistic(Evaluation evaluation, String name) {
    return evaluation.getPluginMetric(METRIC).getStatistic(name);
  }

  private static Evaluation crossValidated(String name) throws Exception {
    Instances data = Fixtures.load(name);
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(new NaiveBayes(), data, 3, new Random(1));
    return evaluation;
  }

  private static Evaluation tested(Classifier classifier, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(classifier, data);
    return evaluation;
  }

  private static Scores scoresOf(Evaluation evaluation) {
    List<NominalPrediction> predictions =
        evaluation.predictions().stream().map(NominalPrediction.class::cast).toList();
    return Scores.ofProbabilities(
        WekaData.toColumn(evaluation.getHeader().classAttribute()).levels(),
        predictions.stream().mapToInt(prediction -> (int) prediction.actual()).toArray(),
        predictions.stream().map(NominalPrediction::distribution).toArray(double[][]::new));
  }
}
