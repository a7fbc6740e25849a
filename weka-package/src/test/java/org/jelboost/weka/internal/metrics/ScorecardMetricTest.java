package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jelboost.el.Difference;
import org.jelboost.stats.loss.Measure;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.metrics.WekaMetrics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import weka.classifiers.AggregateableEvaluation;
import weka.classifiers.Evaluation;
import weka.core.Instances;

class ScorecardMetricTest {
  private static final String REGRESSION = "Regression intervals";

  private final Instances cpu = Fixtures.load("cpu");

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerMetrics();
  }

  @AfterEach
  void clearSettings() {
    Evaluations.clearSettings();
  }

  @Test
  void theErrorsOfAnyRegressorAreWekasOwn() throws Exception {
    cpu.get(3).setWeight(3);
    cpu.get(4).setClassMissing();
    Evaluation evaluation = crossValidated("trees.REPTree", cpu);

    assertThat(evaluation.getPluginMetric(REGRESSION).getStatistic("absolute_error"))
        .isCloseTo(evaluation.meanAbsoluteError(), within(1e-9));
    assertThat(Math.sqrt(evaluation.getPluginMetric(REGRESSION).getStatistic("Squared_error")))
        .isCloseTo(evaluation.rootMeanSquaredError(), within(1e-9));
    assertThat(evaluation.toSummaryString())
        .containsPattern(
            String.format(Locale.ROOT, "RMSE\\) +%.4f \\(95%%", evaluation.rootMeanSquaredError()))
        .doesNotContain("Rank correlation");
    Evaluations.set("metrics", "full");
    assertThat(evaluation.toSummaryString())
        .contains(WekaMetrics.scorecard(evaluation).estimate(Measure.MSE).toString())
        .containsPattern("Errors alike above and below 0 +p = 0\\.\\d{3}\n")
        .containsOnlyOnce("Mean absolute error");
  }

  @Test
  void theErrorRateIsWekasOwnEvenWhereVotesTie() throws Exception {
    Evaluation evaluation = crossValidated("lazy.IBk -K 2", Fixtures.load("credit-g"));

    assertThat(evaluation.getPluginMetric("Error interval").getStatistic("Error_rate"))
        .isCloseTo(evaluation.errorRate(), within(1e-12));
    assertThat(evaluation.toSummaryString()).containsPattern("Error rate .*95% interval.*\nAUC");
  }

  @Test
  void evaluationsWithTheSameFoldsArePaired() throws Exception {
    Evaluation tree = crossValidated("trees.REPTree", cpu);
    Evaluation mean = crossValidated("rules.ZeroR", cpu);

    Difference gain =
        WekaMetrics.scorecard(tree)
            .compare(List.of(WekaMetrics.scorecard(mean)))
            .get(Measure.MAE)
            .get(0);

    assertThat(gain.estimate().value())
        .isCloseTo(tree.meanAbsoluteError() - mean.meanAbsoluteError(), within(1e-9));
    assertThat(gain.pValue()).isLessThan(0.001);
  }

  @Test
  void aMergedEvaluationIsMeasuredFromItsPredictions() throws Exception {
    Evaluation part = crossValidated("trees.REPTree", cpu);
    AggregateableEvaluation merged = new AggregateableEvaluation(cpu);
    merged.aggregate(part);

    assertThat(merged.getPluginMetric(REGRESSION).getStatistic("Absolute_error_upper"))
        .isEqualTo(part.getPluginMetric(REGRESSION).getStatistic("Absolute_error_upper"));
  }

  @Test
  void fractionalWeightsGetIntervalsAndOneNote() throws Exception {
    cpu.get(0).setWeight(0.5);
    Evaluations.set("metrics", "full");
    Evaluation evaluation = crossValidated("functions.LinearQuantile -I 5", cpu);

    assertThat(evaluation.getPluginMetric(REGRESSION).getStatistic("Absolute_error"))
        .isCloseTo(evaluation.meanAbsoluteError(), within(1e-9));
    assertThat(evaluation.toSummaryString())
        .containsPattern("Pinball loss.*95% interval")
        .containsPattern("Rank correlation .*95% interval")
        .containsOnlyOnce("taken as sampling weights")
        .doesNotContain("undefined");
  }

  @Test
  void whatCannotBeHadTakesOneLineAndFailsNothing() throws Exception {
    assertThat(new Evaluation(cpu).getPluginMetric(REGRESSION).getStatistic("Squared_error"))
        .isNaN();

    Evaluation evaluation = crossValidated("trees.REPTree", cpu);
    Evaluations.set("level", "95");
    assertThat(evaluation.toSummaryString()).containsOnlyOnce("jelboost.level");
  }

  private static Evaluation crossValidated(String specification, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(Fixtures.classifier(specification), data, 3, new Random(1));
    return evaluation;
  }
}
