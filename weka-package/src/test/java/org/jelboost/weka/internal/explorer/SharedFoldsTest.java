package org.jelboost.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.weka.Fixtures;
import org.junit.jupiter.api.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

class SharedFoldsTest {
  private static final CrossValidation THREE_FOLDS = CrossValidation.withDefaults().withFolds(3);

  @Test
  void classifiersMayReadStringAttributes() throws Exception {
    ArrayList<Attribute> attributes =
        new ArrayList<>(
            List.of(new Attribute("mood", List.of("glad", "sad")), new Attribute("text", true)));
    Instances data = new Instances("notes", attributes, 30);
    data.setClassIndex(0);
    for (int row = 0; row < 30; row++) {
      data.add(
          new DenseInstance(
              1,
              new double[] {
                row % 2, data.attribute(1).addStringValue((row % 2 == 0 ? "sun " : "rain ") + row)
              }));
    }
    assertThat(auc(data, Fixtures.classifier("bayes.NaiveBayesMultinomialText")).value())
        .isEqualTo(1);
  }

  @Test
  void unclassifiedInstancesAreLeftOutAndCounted() {
    Instances data = Fixtures.load("vote");
    long abstentions = data.attributeStats(0).missingCount;
    assertThat(auc(data, new Abstainer()).warnings())
        .anyMatch(warning -> warning.startsWith(abstentions + " "));
  }

  @Test
  void wholeWeightsCountAndOthersAreRefusedBeforeAnyFit() {
    Instances data = Fixtures.load("vote");
    Estimate plain = auc(data, new Abstainer());
    data.forEach(instance -> instance.setWeight(4));
    assertThat(auc(data, new Abstainer()).standardError())
        .isCloseTo(plain.standardError() / 2, within(plain.standardError() / 50));
    data.get(7).setWeight(0.5);
    assertThatThrownBy(() -> new SharedFolds(data, THREE_FOLDS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("0.5");
  }

  private static Estimate auc(Instances data, Classifier classifier) {
    Comparison comparison =
        new SharedFolds(data, THREE_FOLDS)
            .run(List.of(new Contender(classifier)), (name, share) -> {});
    assertThat(comparison.failures()).isEmpty();
    return Auc.withDefaults().of(comparison.entries().get(0).scores());
  }

  /** Predicts the first attribute, and nothing where that is missing. */
  private static final class Abstainer extends AbstractClassifier {
    private static final long serialVersionUID = 1;

    @Override
    public void buildClassifier(Instances data) {}

    @Override
    public double classifyInstance(Instance instance) {
      return instance.value(0);
    }
  }
}
