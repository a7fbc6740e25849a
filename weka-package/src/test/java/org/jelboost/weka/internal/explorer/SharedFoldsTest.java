package org.jelboost.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.Seeds;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Scores;
import org.jelboost.weka.Fixtures;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.design.DesignAttributes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.lazy.IBk;
import weka.classifiers.trees.J48;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

class SharedFoldsTest {
  private static final SharedFolds.Dealing THREE_FOLDS =
      new SharedFolds.Dealing(OptionalInt.of(3), 1, Seeds.DEFAULT);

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
  void wholeWeightsCountUnlessTheyAreDeclaredSamplingWeights() {
    Instances data = Fixtures.load("vote");
    Estimate plain = auc(data, new Abstainer());
    data.forEach(instance -> instance.setWeight(4));
    assertThat(auc(data, new Abstainer()).standardError())
        .isCloseTo(plain.standardError() / 2, within(plain.standardError() / 50));

    data.get(7).setWeight(8);
    Estimate declared = auc(data, new DesignAttributes("", "", true), new J48());
    data.forEach(instance -> instance.setWeight(instance.weight() / 16));
    Estimate fractional = auc(data, new J48());
    assertThat(fractional.toString()).isEqualTo(declared.toString());

    Comparison comparison =
        new SharedFolds(data, DesignAttributes.NONE, THREE_FOLDS)
            .run(List.of(new Contender(new J48())), (name, share) -> {});
    assertThat(comparison.warnings()).containsOnlyOnce(RowWeights.FRACTIONAL);
  }

  @ParameterizedTest
  @CsvSource({"patient,''", "'',day", "patient,day"})
  void ourClassifiersGetTheIntervalOfCore(String group, String time) throws Exception {
    Instances data = Fixtures.visits();
    Table table = WekaData.toTable(data);
    table = group.isEmpty() ? table : table.withGroups(group);
    table = time.isEmpty() ? table : table.withTime(time);
    Scores core =
        SplitPlan.crossValidated(table, CrossValidation.withDefaults().withFolds(3))
            .run("core", ProbitBoost.withDefaults().withRounds(15).withEarlyStopping(true))
            .scores();
    Estimate expected = Auc.withDefaults().of(core);

    // The classifier may name the attribute that the tab has taken away.
    Classifier classifier = Fixtures.classifier("meta.ProbitBoost -I 15 -early-stopping true");
    ((LearnerAdapter<?>) classifier).setGroupAttribute(group);
    Estimate shown = auc(data, new DesignAttributes(group, time, false), classifier);

    assertThat(shown.value()).isCloseTo(expected.value(), within(1e-9));
    assertThat(shown.lower()).isCloseTo(expected.lower(), within(1e-6));
    assertThat(shown.upper()).isCloseTo(expected.upper(), within(1e-6));
  }

  @Test
  void groupsStopAClassifierFromRecognisingPatients() {
    Instances data = Fixtures.visits();
    assertThat(auc(data, new IBk()).lower()).isGreaterThan(0.9);

    Estimate grouped = auc(data, new DesignAttributes("patient", "", false), new Witness());
    assertThat(0.5).isBetween(grouped.lower(), grouped.upper());
  }

  @Test
  void aClassifierThatMayHideTheGroupsFromOursGetsAWarning() throws Exception {
    Classifier filtered =
        Fixtures.classifier("meta.FilteredClassifier -W weka.classifiers.meta.ProbitBoost -- -I 2");
    Comparison comparison =
        new SharedFolds(Fixtures.visits(), new DesignAttributes("patient", "", false), THREE_FOLDS)
            .run(List.of(new Contender(new J48()), new Contender(filtered)), (name, share) -> {});

    assertThat(comparison.warnings())
        .filteredOn(warning -> warning.contains("loses their groups"))
        .singleElement()
        .asString()
        .startsWith("(2) Filtered");
  }

  @Test
  void undeclaredGroupsAreNoticedInTheAttributesAndNotInTheOrderOfTheRows() {
    Function<Instances, List<String>> warnings =
        data ->
            new SharedFolds(data, DesignAttributes.NONE, THREE_FOLDS)
                .run(List.of(), (name, share) -> {})
                .warnings();

    assertThat(warnings.apply(Fixtures.visits()))
        .anyMatch(warning -> warning.contains("'patient'"));
    assertThat(warnings.apply(Fixtures.load("iris"))).isEmpty();
  }

  private static Estimate auc(Instances data, Classifier classifier) {
    return auc(data, DesignAttributes.NONE, classifier);
  }

  private static Estimate auc(Instances data, DesignAttributes design, Classifier classifier) {
    Comparison comparison =
        new SharedFolds(data, design, THREE_FOLDS)
            .run(List.of(new Contender(classifier)), (name, share) -> {});
    assertThat(comparison.failures()).isEmpty();
    return Auc.withDefaults().of(comparison.entries().get(0).trial().scores());
  }

  /** Nearest neighbours, which fail if they are shown the patient. */
  private static final class Witness extends IBk {
    private static final long serialVersionUID = 1;

    @Override
    public void buildClassifier(Instances data) throws Exception {
      assertThat(data.attribute("patient")).isNull();
      super.buildClassifier(data);
    }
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
