package org.jelboost.weka.internal;

import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.output.prediction.AbstractOutput;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.misc.InputMappedClassifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.filters.Filter;

/** Prints predictions as comma-separated values, with further columns that the classifier gives. */
public abstract class ColumnsOutput extends AbstractOutput {
  private static final long serialVersionUID = 1;

  /** The names of the columns wait for the first instance, when the classifier is known. */
  private boolean isHeaderDue;

  /**
   * The further cells of one instance, ready to print, by the names of their columns. The
   * classifier is no longer inside a filter or a mapping.
   */
  protected abstract Map<String, String> addedFor(Classifier classifier, Instance instance);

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
        added(classifier, instance));
  }

  @Override
  protected void doPrintClassification(double[] distribution, Instance instance, int index) {
    double prediction =
        instance.classAttribute().isNumeric() ? distribution[0] : Utils.maxIndex(distribution);
    printLine(instance, index, prediction, Map.of());
  }

  private Map<String, String> added(Classifier classifier, Instance instance) throws Exception {
    if (classifier instanceof InputMappedClassifier mapped) {
      return added(mapped.getClassifier(), mapped.constructMappedInstance(instance));
    }
    if (classifier instanceof FilteredClassifier filtered) {
      Filter filter = filtered.getFilter();
      filter.input(instance);
      filter.batchFinished();
      Instance output = filter.output();
      return output == null ? Map.of() : added(filtered.getClassifier(), output);
    }
    return addedFor(classifier, instance);
  }

  private void printLine(
      Instance instance, int index, double prediction, Map<String, String> added) {
    int[] shown =
        IntStream.range(0, m_Attributes == null ? 0 : instance.numAttributes())
            .filter(each -> each != instance.classIndex() && m_Attributes.isInRange(each))
            .toArray();
    if (isHeaderDue) {
      isHeaderDue = false;
      StringJoiner names = new StringJoiner(",", "inst#,", "\n").add("actual").add("predicted");
      added.keySet().forEach(name -> names.add(Utils.quote(name)));
      IntStream.of(shown).forEach(each -> names.add(Utils.quote(instance.attribute(each).name())));
      append(names.toString());
    }
    StringJoiner cells = new StringJoiner(",", (index + 1) + ",", "\n");
    DoubleStream.of(instance.classValue(), prediction)
        .forEach(value -> cells.add(cell(instance.classAttribute(), value)));
    added.values().forEach(cells::add);
    IntStream.of(shown).forEach(each -> cells.add(instance.toString(each)));
    append(cells.toString());
  }

  protected final String cell(Attribute target, double value) {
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
