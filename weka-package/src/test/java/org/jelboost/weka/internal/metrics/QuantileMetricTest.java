package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.QuantilePredictor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Instances;

class QuantileMetricTest {
  private final Instances data = Fixtures.load("cpu");

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  @Test
  void thePinballLossOfTheMedianIsHalfOfWekasAbsoluteError() throws Exception {
    data.get(3).setWeight(2.5);
    data.get(4).setClassMissing();
    Evaluation evaluation = crossValidated("functions.LinearQuantile -I 20 -quantiles 0.5");

    assertThat(statistic(evaluation, "pinball_loss"))
        .isCloseTo(evaluation.meanAbsoluteError() / 2, within(1e-9));
  }

  @Test
  void reportsTheCoverageOfEachQuantile() throws Exception {
    Classifier classifier = Fixtures.built("meta.QuantileBoost -I 20 -quantiles 0.2,0.9", data);
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(classifier, data);
    double[] covered =
        IntStream.range(0, 2)
            .mapToDouble(
                level ->
                    data.stream()
                        .mapToInt(
                            instance ->
                                instance.classValue()
                                        <= ((QuantilePredictor) classifier)
                                            .predictQuantiles(instance)[level]
                                    ? 1
                                    : 0)
                        .average()
                        .orElseThrow())
            .toArray();

    assertThat(evaluation.toSummaryString())
        .containsPattern(
            String.format(
                Locale.ROOT, "Coverage of quantile 0.9 +%.4f \\(95%% interval", covered[1]));
    assertThat(statistic(evaluation, "Quantile_coverage_error"))
        .isCloseTo(Math.max(Math.abs(covered[0] - 0.2), Math.abs(covered[1] - 0.9)), within(1e-12));
    assertThat(evaluation.coverageOfTestCasesByPredictedRegions()).isGreaterThan(90);
  }

  @Test
  void staysOutOfTheSummariesOfOtherRegressors() throws Exception {
    Evaluation evaluation = crossValidated("trees.REPTree");

    assertThat(evaluation.toSummaryString()).doesNotContain("Pinball", "AUC");
    assertThat(statistic(evaluation, "Pinball_loss")).isNaN();
  }

  private Evaluation crossValidated(String specification) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(Fixtures.classifier(specification), data, 2, new Random(1));
    return evaluation;
  }

  private static double statistic(Evaluation evaluation, String name) {
    return evaluation.getPluginMetric("Pinball loss").getStatistic(name);
  }
}
