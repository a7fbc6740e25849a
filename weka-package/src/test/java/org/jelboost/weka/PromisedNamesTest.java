package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.jelboost.weka.metrics.WekaMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.core.Option;
import weka.core.OptionHandler;

/** The names in users' scripts and experiments, which a check of signatures cannot see. */
class PromisedNamesTest {
  private static final String ALL = "preset S threads ";
  private static final String ROUNDS = ALL + "I H early-stopping patience tolerance ";
  private static final String TREES =
      ROUNDS
          + "weak-learner W depth l2 min-leaf-weight bins column-share row-share min-gain random-cuts ";
  private static final String QUANTILES = "quantiles smoothing calibration step-size";

  @ParameterizedTest
  @CsvSource({
    "classifiers.meta.ProbitBoost," + TREES,
    "classifiers.meta.GradientProbitBoost," + TREES + "step-size multi-class",
    "classifiers.meta.CbAdaBoost," + TREES + "neighbours noise-rate confidence-attribute emphasis",
    "classifiers.meta.QuantileBoost," + TREES + QUANTILES,
    "classifiers.functions.LinearQuantile," + ROUNDS + QUANTILES,
    "classifiers.functions.DensityRatio," + ALL + "index bandwidth ridge power",
    "classifiers.misc.LSVDD,"
        + ALL
        + "normal rejected-share C kernel sigma degree K scaling solver",
    "filters.supervised.attribute.AddLabelConfidence,"
        + ALL
        + "neighbours noise-rate attribute-name",
    "attributeSelection.GiniCorrelationAttributeEval, level threads",
    "attributeSelection.RankCorrelationAttributeEval, level threads correlation"
  })
  void theFlagsStay(String name, String flags) throws Exception {
    OptionHandler handler =
        Class.forName("weka." + name)
            .asSubclass(OptionHandler.class)
            .getConstructor()
            .newInstance();

    assertThat(Collections.list(handler.listOptions()))
        .map(Option::name)
        .contains(flags.split(" "));
  }

  @Test
  void aProgramRegistersTheSameMetricsAsThePackage() throws Exception {
    Fixtures.registerMetrics();
    List<String> ofThePackage = metricNames();
    WekaMetrics.unregister();
    assertThat(metricNames()).isEmpty();

    WekaMetrics.register();

    assertThat(metricNames())
        .isEqualTo(ofThePackage)
        .containsExactlyInAnyOrder(
            "Error interval", "AUC interval", "Pinball loss", "Regression intervals");
  }

  private static List<String> metricNames() {
    return AbstractEvaluationMetric.getPluginMetrics().stream()
        .map(AbstractEvaluationMetric::getMetricName)
        .toList();
  }
}
