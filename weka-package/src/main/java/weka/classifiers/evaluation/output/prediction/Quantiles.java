package weka.classifiers.evaluation.output.prediction;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.weka.QuantilePredictor;
import org.jspecify.annotations.NullMarked;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.misc.InputMappedClassifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.filters.Filter;

/**
 * Prints each instance's quantiles, from a {@link QuantilePredictor}, as comma-separated values.
 */
@NullMarked
public final class Quantiles extends AbstractOutput {
  private static final long serialVersionUID = 1;

  /** The names of the columns wait for the first instance, when the classifier is known. */
  private boolean isHeaderDue;

  private record Predicted(List<Double> levels, DoubleStream quantiles) {
    static Predicted none() {
      return new Predicted(List.of(), DoubleStream.empty());
    }
  }

  @Override
  public String globalInfo() {
    return "Prints every quantile that QuantileBoost or LinearQuantile predicts for each instance,"
        + " as comma-separated values. They may be inside a FilteredClassifier. For any other"
        + " classifier it prints the prediction alone.";
  }

  @Override
  public String getDisplay() {
    return "Quantiles";
  }

  @Override
  protected void doPrintHeader() {
    isHeaderDue = true;
  }

  @Override
  protected void doPrintFooter() {}

  /** Weka's own loops hand on the prediction without the classifier. */
  @Override
  public void printClassifications(Classifier classifier, DataSource testset) throws Exception {
    testset.reset();
    Instances header = testset.getStructure();
    if (!(classifier instanceof InputMappedClassifier)) {
      header.setClassIndex(getHeader().classIndex());
      if (!header.equalHeaders(getHeader())) {
        throw new InvalidInputException(
            "the test set must have the training set's attributes: "
                + header.equalHeadersMsg(getHeader()));
      }
    }
    for (int index = 0; testset.hasMoreElements(header); index++) {
      printClassification(classifier, testset.nextElement(header), index);
    }
  }

  @Override
  public void printClassifications(Classifier classifier, Instances testset) throws Exception {
    for (int index = 0; index < testset.size(); index++) {
      printClassification(classifier, testset.get(index), index);
    }
  }

  @Override
  public void printClassification(Classifier classifier, Instance instance, int index)
      throws Exception {
    String error = checkBasic();
    if (error != null) {
      throw new IllegalStateException(error);
    }
    doPrintClassification(classifier, instance, index);
  }

  @Override
  protected void doPrintClassification(Classifier classifier, Instance instance, int index)
      throws Exception {
    printLine(
        preProcessInstance(instance, classifier),
        index,
        classifier.classifyInstance(instance),
        predict(classifier, instance));
  }

  @Override
  protected void doPrintClassification(double[] distribution, Instance instance, int index) {
    double prediction =
        instance.classAttribute().isNumeric() ? distribution[0] : Utils.maxIndex(distribution);
    printLine(instance, index, prediction, Predicted.none());
  }

  private static Predicted predict(Classifier classifier, Instance instance) throws Exception {
    if (classifier instanceof QuantilePredictor own) {
      return new Predicted(own.quantileLevels(), DoubleStream.of(own.predictQuantiles(instance)));
    }
    if (classifier instanceof InputMappedClassifier mapped) {
      return predict(mapped.getClassifier(), mapped.constructMappedInstance(instance));
    }
    if (classifier instanceof FilteredClassifier filtered) {
      Filter filter = filtered.getFilter();
      filter.input(instance);
      filter.batchFinished();
      Instance output = filter.output();
      return output == null ? Predicted.none() : predict(filtered.getClassifier(), output);
    }
    return Predicted.none();
  }

  private void printLine(Instance instance, int index, double prediction, Predicted predicted) {
    int[] shown =
        IntStream.range(0, m_Attributes == null ? 0 : instance.numAttributes())
            .filter(each -> each != instance.classIndex() && m_Attributes.isInRange(each))
            .toArray();
    if (isHeaderDue) {
      isHeaderDue = false;
      StringJoiner names = new StringJoiner(",", "inst#,", "\n").add("actual").add("predicted");
      predicted.levels().forEach(level -> names.add("quantile_" + Checks.plain(level)));
      IntStream.of(shown).forEach(each -> names.add(Utils.quote(instance.attribute(each).name())));
      append(names.toString());
    }
    StringJoiner cells = new StringJoiner(",", (index + 1) + ",", "\n");
    DoubleStream.concat(DoubleStream.of(instance.classValue(), prediction), predicted.quantiles())
        .forEach(value -> cells.add(cell(instance.classAttribute(), value)));
    IntStream.of(shown).forEach(each -> cells.add(instance.toString(each)));
    append(cells.toString());
  }

  private String cell(Attribute target, double value) {
    if (Utils.isMissingValue(value)) {
      return "?";
    }
    if (target.isDate()) {
      return Utils.quote(target.formatDate(value));
    }
    return target.isNumeric()
        ? Utils.doubleToString(value, getNumDecimals())
        : Utils.quote(target.value((int) value));
  }
}
