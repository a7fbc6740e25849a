package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.weka.internal.metrics.Evaluations.set;
import static org.jelboost.weka.internal.metrics.Evaluations.statistic;
import static org.jelboost.weka.internal.metrics.Evaluations.tested;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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
import weka.classifiers.evaluation.AggregateableEvaluation;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.NominalPrediction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

class RocMetricTest {
  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  @AfterEach
  void clearSettings() {
    Evaluations.clearSettings();
  }

  @Test
  void twoClassesGetTwoLinesInPlainWordsAndMoreOnRequest() throws Exception {
    Evaluation evaluation = evaluated("credit-g");
    Estimate auc = Auc.withDefaults().of(scoresOf(evaluation));

    assertThat(statistic(evaluation, "auc")).isCloseTo(evaluation.areaUnderROC(1), within(1e-9));
    assertThat(statistic(evaluation, "AUC_lower")).isEqualTo(auc.lower());
    assertThat(statistic(evaluation, "AUC_upper")).isEqualTo(auc.upper());
    assertThat(statistic(evaluation, "VUS")).isNaN();
    assertThat(evaluation.toSummaryString())
        .containsPattern("Kappa.*\nError rate .*\nAUC .*\n  Note: .*\nMean absolute error")
        .contains(
            String.format(
                Locale.ROOT,
                "AUC ('bad' positive)                     %.4f (95%% interval %.4f to %.4f)\n",
                auc.value(),
                auc.lower(),
                auc.upper()));

    set("metrics", "full");
    assertThat(evaluation.toSummaryString())
        .contains("Log loss", PartialAuc.upTo(0.1).of(scoresOf(evaluation)).toString())
        .contains("from 0 to 0.1, and is 0.1 at best");
  }

  @Test
  void threeClassesGetMacroPerClassAndVus() throws Exception {
    set("metrics", "full");
    Evaluation evaluation = evaluated("iris");
    double macro =
        IntStream.range(0, 3).mapToDouble(evaluation::areaUnderROC).average().orElseThrow();

    assertThat(statistic(evaluation, "AUC")).isCloseTo(macro, within(1e-9));
    assertThat(statistic(evaluation, "VUS"))
        .isEqualTo(Vus.withDefaults().of(scoresOf(evaluation)).value());
    assertThat(statistic(evaluation, "Partial_AUC")).isNaN();
    assertThat(evaluation.toSummaryString())
        .contains(
            "AUC (mean over the classes)",
            "\n  of 'Iris-virginica'  ",
            "VUS (Iris-setosa < Iris-versicolor < Iris-virginica)");
  }

  @Test
  void manyClassesGetNoVusUnlessOrdered() throws Exception {
    set("metrics", "full");
    assertThat(evaluated("glass").toSummaryString())
        .contains("AUC (mean over the classes)")
        .doesNotContain("VUS", "of 'vehic wind non-float' ");
  }

  @Test
  void followsTheEnvironmentEvenAfterAFirstSummary() throws Exception {
    Evaluation evaluation = evaluated("wine");
    List<String> labels = scoresOf(evaluation).labels();
    List<String> order = List.of(labels.get(1), labels.get(0), labels.get(2));
    assertThat(evaluation.toSummaryString()).contains("95% interval");

    set("metrics", "full");
    set("level", "0.8");
    set("positive", labels.get(1));
    set("fpr", "0.05, 0.3");
    set("order", String.join(", ", order));

    Scores scores = scoresOf(evaluation).withPositive(labels.get(1)).withOrder(order);
    PartialAuc partial = PartialAuc.between(0.05, 0.3).withLevel(0.8);
    assertThat(evaluation.toSummaryString())
        .contains(
            Auc.withDefaults().withLevel(0.8).of(scores).toString(),
            partial.of(scores).toString(),
            "is 0.25 at best",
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

    assertThat(evaluated(data).toSummaryString())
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
    assertThat(evaluation.toSummaryString()).contains("Unclassified instances are left out");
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
    merged.aggregate(tested(classifier, data));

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

  /** One model, on its own training data. */
  private static Evaluation evaluated(String name) throws Exception {
    Instances data = Fixtures.load(name);
    return tested(Fixtures.built("bayes.NaiveBayes", data), data);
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
