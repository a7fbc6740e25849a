package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.meta.CVParameterSelection;
import weka.classifiers.meta.IterativeClassifierOptimizer;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.Utils;

/** The classifiers inside Weka's own wrappers. */
class MetaClassifierTest {
  private static final String PROBIT = " -W weka.classifiers.meta.ProbitBoost -- -preset published";

  private final Instances data = Fixtures.load("ionosphere");

  @Test
  void theOptimizerChoosesTheRoundsByOurMetric() throws Exception {
    Fixtures.registerMetrics();
    IterativeClassifierOptimizer optimizer =
        (IterativeClassifierOptimizer)
            Fixtures.classifier("meta.IterativeClassifierOptimizer -F 3 -L 5 -metric auc" + PROBIT);

    optimizer.buildClassifier(data);

    int rounds = (int) optimizer.measureBestNumIts();
    assertThat(rounds).isBetween(2, 99);
    assertThat(optimizer.distributionsForInstances(data))
        .isDeepEqualTo(
            Fixtures.built("meta.ProbitBoost -preset published -I " + rounds, data)
                .distributionsForInstances(data));
  }

  @Test
  void parameterSelectionVariesTheRounds() throws Exception {
    CVParameterSelection selection =
        (CVParameterSelection)
            Fixtures.built(
                "meta.CVParameterSelection -X 3 -P \"I 1 21 2\" -P \"H 0.5 1 2\"" + PROBIT, data);

    assertThat(selection.getBestClassifierOptions()).containsSequence("-I", "21");
    assertThat(
            ((AdditionalMeasureProducer) selection.getClassifier())
                .getMeasure("measureNumIterations"))
        .isEqualTo(21);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "meta.Bagging -I 3 -num-slots 2" + PROBIT,
        "meta.Bagging -I 3 -W weka.classifiers.misc.LSVDD",
        "meta.FilteredClassifier -F weka.filters.supervised.attribute.Discretize" + PROBIT,
        "meta.FilteredClassifier -F weka.filters.supervised.attribute.AddLabelConfidence"
            + " -W weka.classifiers.meta.CbAdaBoost -- -I 20 -confidence-attribute label_confidence"
      })
  void learnsInside(String wrapper) throws Exception {
    Evaluation evaluation = new Evaluation(data);

    evaluation.crossValidateModel(Fixtures.classifier(wrapper), data, 2, new Random(1));

    assertThat(evaluation.areaUnderROC(0)).isGreaterThan(0.85);
  }

  @Test
  void costsMoveTheDecisions() throws Exception {
    assertThat(predictedFirst("[0 30; 1 0]")).isGreaterThan(predictedFirst("[0 1; 30 0]") + 50);
  }

  private long predictedFirst(String costs) throws Exception {
    AbstractClassifier classifier =
        Fixtures.built(
            "meta.CostSensitiveClassifier -cost-matrix \"" + costs + "\"" + PROBIT + " -I 5", data);
    return Arrays.stream(classifier.distributionsForInstances(data))
        .filter(distribution -> distribution[0] > 0.5)
        .count();
  }

  /** One label of glass has no instances, so one of the two-class problems has a single class. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "functions.DensityRatio -- -index RI -bandwidth 1",
        "meta.ProbitBoost -- -I 3",
        "meta.CbAdaBoost -- -I 3"
      })
  void aLabelWithoutInstancesIsNeverPredicted(String inner) throws Exception {
    Instances glass = Fixtures.load("glass");
    int empty = Utils.minIndex(glass.attributeStats(glass.classIndex()).nominalCounts);

    AbstractClassifier wrapper =
        Fixtures.built("meta.MultiClassClassifier -W weka.classifiers." + inner, glass);

    assertThat(wrapper.toString()).doesNotContain("No model built");
    assertThat(Arrays.stream(wrapper.distributionsForInstances(glass)).map(Utils::maxIndex))
        .doesNotContain(empty);
  }

  /** L-SVDD gives the label that it did not learn from to whatever is unusual. */
  @Test
  void lsvddRunsWhereOneLabelHasNoInstances() throws Exception {
    Instances glass = Fixtures.load("glass");
    AbstractClassifier wrapper =
        Fixtures.built("meta.MultiClassClassifier -W weka.classifiers.misc.LSVDD", glass);

    assertThat(Arrays.stream(wrapper.distributionsForInstances(glass)).map(Utils::sum))
        .hasSize(glass.size())
        .allSatisfy(sum -> assertThat(sum).isCloseTo(1, within(1e-9)));
  }
}
