package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.meta.ProbitBoost;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;

class BaseLearnerTest {
  @Test
  void wekasStumpBoostsLikeTheBuiltInOne() throws Exception {
    Instances data = Fixtures.load("wine");
    String options = "meta.ProbitBoost -preset published -I 2";
    AbstractClassifier own = Fixtures.built(options, data);
    AbstractClassifier hosted =
        Fixtures.built(options + " -W weka.classifiers.trees.DecisionStump", data);

    for (Instance instance : data) {
      assertThat(hosted.distributionForInstance(instance))
          .containsExactly(own.distributionForInstance(instance), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "meta.GradientProbitBoost, trees.REPTree",
    "meta.CbAdaBoost, trees.J48",
    "meta.CbAdaBoost, bayes.NaiveBayes"
  })
  void learnsRepeatablyWithAnyBaseLearner(String booster, String base) throws Exception {
    Instances data = Fixtures.load("vote");
    String options = booster + " -I 5 -early-stopping false -H 1 -W weka.classifiers." + base;
    AbstractClassifier classifier = Fixtures.built(options, data);
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(AbstractClassifier.makeCopy(classifier), data);

    assertThat(evaluation.errorRate()).isLessThan(0.11);
    assertThat(Fixtures.built(options, data).distributionsForInstances(data))
        .isDeepEqualTo(classifier.distributionsForInstances(data));
  }

  @Test
  void resamplesForALearnerThatTakesNoWeights() throws Exception {
    Instances data = Fixtures.load("vote");
    data.stream()
        .filter(instance -> instance.classValue() == 0)
        .forEach(instance -> instance.setWeight(0.02));
    ProbitBoost booster =
        (ProbitBoost) Fixtures.classifier("meta.ProbitBoost -preset published -I 1");
    booster.setClassifier(new UnweightedMean());

    booster.buildClassifier(data);

    assertThat(booster.distributionForInstance(data.get(0))[1]).isGreaterThan(0.8);
  }

  @Test
  void takesOnlyTheAttributesThatTheBaseLearnerHandles() throws Exception {
    AbstractClassifier booster =
        Fixtures.classifier(
            "meta.QuantileBoost -W weka.classifiers.functions.SimpleLinearRegression");

    assertThat(booster.getCapabilities().handles(Capability.NUMERIC_ATTRIBUTES)).isTrue();
    assertThat(booster.getCapabilities().handles(Capability.NOMINAL_ATTRIBUTES)).isFalse();
  }

  private static final class UnweightedMean extends AbstractClassifier {
    private static final long serialVersionUID = 1;
    private double mean;

    @Override
    public void buildClassifier(Instances data) {
      mean = data.stream().mapToDouble(Instance::classValue).average().orElseThrow();
    }

    @Override
    public double classifyInstance(Instance instance) {
      return mean;
    }
  }
}
