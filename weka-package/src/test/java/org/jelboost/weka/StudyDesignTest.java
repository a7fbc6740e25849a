package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.noise.LabelAudit;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Svdd;
import org.jelboost.weka.internal.LearnerAdapter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import weka.classifiers.Classifier;
import weka.classifiers.meta.ProbitBoost;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.filters.Filter;
import weka.filters.supervised.attribute.AddLabelConfidence;
import weka.filters.unsupervised.attribute.NominalToString;

/** Groups, time and sampling weights on their way from Weka's options and instances to core. */
class StudyDesignTest {
  private static final String BOTH = " -group-attribute patient -time-attribute day";

  private final Instances data = Fixtures.visits();
  private final Table grouped = WekaData.toTable(data).withGroups("patient");

  static Stream<Arguments> learners() {
    return Stream.of(
        Arguments.of("meta.ProbitBoost", org.jelboost.boost.ProbitBoost.withDefaults()),
        Arguments.of("meta.GradientProbitBoost", GradientProbitBoost.withDefaults()),
        Arguments.of("meta.CbAdaBoost", CbAdaBoost.withDefaults()),
        Arguments.of("functions.DensityRatio", DensityRatio.withDefaults()),
        Arguments.of("misc.LSVDD", Svdd.withDefaults()),
        Arguments.of("meta.QuantileBoost", QuantileBoost.withDefaults()),
        Arguments.of("functions.LinearQuantile", LinearQuantile.withDefaults()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("learners")
  void everyClassifierLearnsTheModelOfCore(String name, Learner<?> learner) throws Exception {
    data.setClassIndex(name.contains("Quantile") ? 0 : 4);
    data.forEach(instance -> instance.setWeight(10 + instance.value(3) % 3));
    Table table = WekaData.toTable(data).withGroups("patient").withTime("day");
    table = table.withSamplingWeights(table.weights());
    byte[] expected = learner.fit(table).save().bytes();

    assertThat(core(name + BOTH + " -weights sampling", data).save().bytes()).isEqualTo(expected);
    assertThat(core(name, WekaData.toInstances(table)).save().bytes()).isEqualTo(expected);
  }

  @Test
  void aGroupMayBeAStringOrANumberInDenseOrSparseData() throws Exception {
    byte[] expected = org.jelboost.boost.ProbitBoost.withDefaults().fit(grouped).save().bytes();
    Instances numbered = new Instances(data);
    numbered.replaceAttributeAt(new Attribute("patient"), 1);
    for (int row = 0; row < data.size(); row++) {
      numbered.get(row).setValue(1, data.get(row).value(1));
    }
    for (Instances each : List.of(withStrings(), numbered, Fixtures.sparse(numbered))) {
      assertThat(core("meta.ProbitBoost -group-attribute patient", each).save().bytes())
          .isEqualTo(expected);
    }
    ProbitBoost classifier = new ProbitBoost();
    assertThat(classifier.getCapabilities().test(withStrings())).isFalse();
    classifier.setGroupAttribute("patient");
    assertThat(classifier.getCapabilities().test(withStrings())).isTrue();
  }

  @Test
  void predictionNeedsNoGroup() throws Exception {
    Classifier built = Fixtures.built("meta.ProbitBoost -preset published -I 5" + BOTH, data);
    Classifier loaded = (Classifier) new SerializedObject(built).getObject();
    double[] expected = built.distributionForInstance(data.get(7));

    data.get(7).setMissing(1);
    assertThat(loaded.distributionForInstance(data.get(7))).isEqualTo(expected);
    data.deleteAttributeAt(1);
    assertThat(loaded.distributionForInstance(data.get(7))).isEqualTo(expected);
  }

  @Test
  void instancesCarryADesignIntoTheirSubsetsWithoutAnAttribute() {
    Table table = grouped.withTime("day");
    Instances instances = WekaData.toInstances(table);

    assertThat(instances.attribute("patient")).isNull();
    assertThat(WekaData.toTable(new Instances(instances, 3, 4)).design())
        .isEqualTo(table.design().select(3, 4, 5, 6));
    assertThat(WekaData.toTable(instances).design().groupNames())
        .isEqualTo(table.design().groupNames());
  }

  @Test
  void theFilterRatesAsCoreDoesAndKeepsTheGroup() throws Exception {
    Instances strings = withStrings();
    AddLabelConfidence filter = new AddLabelConfidence();
    filter.setOptions(new String[] {"-group-attribute", "patient"});
    filter.setInputFormat(strings);
    LabelAudit audit = LabelConfidence.withDefaults().of(grouped);

    Instances rated = Filter.useFilter(strings, filter);
    assertThat(rated.attributeToDoubleArray(4)).isEqualTo(audit.confidences());
    assertThat(rated.get(5).stringValue(1)).isEqualTo("p1");

    Filter loaded = Filter.makeCopy(filter);
    strings.get(0).setMissing(1);
    assertThat(Filter.useFilter(strings, loaded).attributeToDoubleArray(4))
        .endsWith(Arrays.copyOfRange(audit.rate(grouped).confidences(), 1, data.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      -group-attribute person | there is no group attribute 'person'; the attributes are x, patient
      -group-attribute ill    | the attribute 'ill' cannot be both class and group
      -group-attribute z      | the group of instance 4 is missing in attribute 'z'
      -time-attribute z       | the time of instance 4 is missing in attribute 'z'
      -time-attribute patient | 'patient' must be a date or numeric, but its type is nominal
      -weights survey         | one of counts, sampling, but is 'survey'
      """)
  void badInputIsRefusedWithItsCause(String options, String message) {
    data.get(3).setMissing(2);
    assertThatThrownBy(() -> Fixtures.built("meta.ProbitBoost " + options, data))
        .hasMessageContaining(message);
  }

  private Instances withStrings() throws Exception {
    NominalToString filter = new NominalToString();
    filter.setAttributeIndexes("2");
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  private static Model core(String specification, Instances instances) throws Exception {
    return ((LearnerAdapter<?>) Fixtures.built(specification, instances)).core();
  }
}
