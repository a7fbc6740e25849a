package weka.filters.supervised.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jelboost.datasets.Datasets;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.weka.ClassifierContract;
import org.jelboost.weka.Fixtures;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SelectedTag;
import weka.core.Utils;
import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/**
 * Weka's own test suite for filters; {@link ClassifierContract} says how to renew its reference.
 */
public class AddLabelConfidenceTest extends AbstractFilterTest {
  public AddLabelConfidenceTest(String name) {
    super(name);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Instances.setClassIndex(1);
  }

  @Override
  public Filter getFilter() {
    return new AddLabelConfidence();
  }

  @Override
  public void testRegression() {
    ClassifierContract.requireReference(getClass());
    AddLabelConfidence filter = (AddLabelConfidence) m_Filter;
    filter.setPreset(new SelectedTag(1, filter.getPreset().getTags()));
    super.testRegression();
  }

  public void testAddsTheConfidencesOfCoreAndChangesNothingElse() throws Exception {
    double[] expected =
        LabelConfidence.withDefaults()
            .withNeighbours(7)
            .withNoiseRate(0.1)
            .of(Datasets.load("labor"))
            .confidences();
    for (Instances data :
        List.of(Fixtures.load("labor"), Fixtures.sparse(Fixtures.load("labor")))) {
      m_Filter.setOptions(
          Utils.splitOptions("-neighbours 7 -noise-rate 0.1 -attribute-name trust"));
      m_Filter.setInputFormat(data);

      Instances filtered = Filter.useFilter(data, m_Filter);

      assertThat(filtered.classIndex()).isEqualTo(data.numAttributes());
      assertThat(filtered.attributeToDoubleArray(filtered.attribute("trust").index()))
          .isEqualTo(expected);
      filtered.deleteAttributeAt(data.classIndex());
      assertThat(filtered.stream().map(Instance::toString))
          .isEqualTo(data.stream().map(Instance::toString).toList());
    }
  }

  public void testACopyRatesLaterBatchesByTheFirst() throws Exception {
    Instances data = Fixtures.load("iris");
    m_Filter.setInputFormat(data);
    Filter.useFilter(data, m_Filter);
    Instances later = new Instances(data, 0, 3);
    later.get(1).setClassValue(2);
    later.get(2).setClassMissing();

    Instances rated = Filter.useFilter(later, Filter.makeCopy(m_Filter));

    assertThat(rated.get(0).value(4)).isGreaterThan(0.99);
    assertThat(rated.get(1).value(4)).isLessThan(0.01);
    assertThat(rated.get(2).isMissing(4)).isTrue();
  }

  public void testKeepsStrings() {
    Instances filtered = useFilter();

    assertThat(filtered.stream().map(instance -> instance.stringValue(4)))
        .isEqualTo(m_Instances.stream().map(instance -> instance.stringValue(3)).toList());
  }
}
