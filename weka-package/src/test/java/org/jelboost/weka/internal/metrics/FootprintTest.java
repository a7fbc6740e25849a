package org.jelboost.weka.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.weka.internal.metrics.Evaluations.statistic;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.metrics.WekaMetrics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.meta.Bagging;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.experiment.ClassifierSplitEvaluator;

/** What the metrics leave in memory and in files. */
class FootprintTest {
  private final Instances iris = Fixtures.load("iris");

  @BeforeEach
  @AfterEach
  void switchOn() {
    Evaluations.clearSettings();
    WekaMetrics.register();
  }

  @ParameterizedTest
  @CsvSource({"trees.RandomForest -I 3 -O, iris", "meta.Bagging -I 3 -O, cpu"})
  void aModelThatKeepsAnEvaluationIsSavedWithoutThem(String classifier, String data)
      throws Exception {
    assertThat(saved(Fixtures.built(classifier, Fixtures.load(data))))
        .contains("weka.classifiers.evaluation.Evaluation")
        .doesNotContain("jelboost", "auc interval");
  }

  @Test
  void anOutOfBagEvaluationHasTheStatisticsUntilItIsSaved() throws Exception {
    Bagging bagging = (Bagging) Fixtures.built("meta.Bagging -O", iris);

    assertThat(statistic(bagging.getOutOfBagEvaluationObject(), "Error_rate"))
        .isCloseTo(bagging.measureOutOfBagError(), within(1e-12));
    assertThat(bagging.getOutOfBagEvaluationObject().toSummaryString()).contains("95% interval");
    assertThat(bagging.toString()).contains("Out-of-bag").doesNotContain("interval");
  }

  @Test
  void aLongStreamIsSampledFromAllOfItsLength() throws Exception {
    Evaluation evaluation = new Evaluation(iris);
    Instance setosa = iris.get(0);
    int length = 4 * CaseLog.MOST_CASES;
    for (int i = 0; i < length; i++) {
      evaluation.evaluateModelOnce(
          i < length / 4 ? new double[] {0, 1, 0} : new double[] {1, 0, 0}, setosa);
    }

    assertThat(statistic(evaluation, "Error_rate")).isCloseTo(0.25, within(0.005));
    assertThat(evaluation.toSummaryString()).contains("sample of 100,000 of the 400,000");
    assertThat(saved(evaluation).length()).isLessThan(4_100_000);
  }

  @Test
  void hiddenMetricsKeepNoCasesYetAnswerFromWekasPredictions() throws Exception {
    Evaluation hidden = new Evaluation(iris);
    hidden.toggleEvalMetrics(List.of("AUC interval", "Error interval"));
    hidden.crossValidateModel(Fixtures.classifier("trees.J48"), iris, 10, new Random(1));

    assertThat(((LazyMetric<?>) hidden.getPluginMetric("AUC interval")).heard().size()).isZero();
    assertThat(statistic(hidden, "AUC_lower"))
        .isEqualTo(statistic(Evaluations.crossValidated("trees.J48", iris, 10), "AUC_lower"));
  }

  @Test
  void theSwitchRemovesThemAltogether() throws Exception {
    Evaluations.set("metrics", "off");
    WekaMetrics.register();

    assertThat(new Evaluation(iris).getPluginMetrics()).isEmpty();
  }

  /** The first release saved this file, and gave these numbers. Never renew it. */
  @Test
  void whatTheFirstReleaseSavedStillWorks() throws Exception {
    Object[] saved = SerializationHelper.readAll("src/test/saved-models/evaluations.model");
    Evaluation classes = (Evaluation) saved[0];
    Evaluation quantiles = (Evaluation) saved[1];
    ClassifierSplitEvaluator experiment = (ClassifierSplitEvaluator) saved[2];

    assertThat(statistic(classes, "AUC")).isCloseTo(0.9952, within(1e-12));
    assertThat(statistic(quantiles, "Pinball_loss")).isCloseTo(12.30292545909768, within(1e-9));
    assertThat(quantiles.toSummaryString()).containsPattern("Pinball loss .*95% interval");
    classes.evaluateModel(Fixtures.built("bayes.NaiveBayes", iris), iris);
    assertThat(statistic(classes, "Error_rate")).isCloseTo(classes.errorRate(), within(1e-12));
    assertThat(statistic(classes, "AUC")).isCloseTo(0.9952, within(1e-12));
    assertThat(experiment.getResult(iris, iris)).hasSameSizeAs(experiment.getResultNames());
    assertThat(experiment.getResultNames()).contains("AUC");
    assertThat(saved[3].toString()).contains("Out-of-bag estimates");
  }

  private static String saved(Object object) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, object);
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }
}
