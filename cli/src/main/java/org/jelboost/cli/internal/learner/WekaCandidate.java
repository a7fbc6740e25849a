package org.jelboost.cli.internal.learner;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;
import org.jelboost.evaluation.Predictions;
import org.jelboost.internal.Seeds;
import org.jelboost.weka.QuantilePredictor;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.Wrappers;
import org.jelboost.weka.internal.dates.WekaDates;
import org.jelboost.weka.internal.design.MarkedInstances;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Randomizable;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** A Weka classifier with its options, such as {@code weka.classifiers.trees.J48 -C 0.1}. */
record WekaCandidate(String name, Classifier template) implements Candidate {
  /**
   * A seed other than the default replaces the classifier's, unless its options have {@code -S}.
   */
  static Candidate of(String text, long seed, int threads) {
    String[] words = calling(() -> Utils.splitOptions(text));
    Classifier classifier = create(words[0]);
    String[] options = Arrays.copyOfRange(words, 1, words.length);
    return calling(
        () -> {
          if (classifier instanceof OptionHandler configurable) {
            configurable.setOptions(options);
          }
          Utils.checkForRemainingOptions(options);
          if (classifier instanceof Randomizable random
              && seed != Seeds.DEFAULT
              && !List.of(words).contains("-S")) {
            random.setSeed(Long.hashCode(seed));
          }
          if (classifier instanceof LearnerAdapter<?> own && own.getThreads() == 0) {
            own.setThreads(threads);
          }
          return new WekaCandidate(text, classifier);
        });
  }

  private static Classifier create(String className) {
    try {
      return Class.forName(className, false, Classifier.class.getClassLoader())
          .asSubclass(Classifier.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException | NoClassDefFoundError e) {
      throw new InvalidInputException(
          "Weka has no classifier of this name; write it in full, as in weka.classifiers.trees.J48",
          e);
    }
  }

  @Override
  public TargetType needs() {
    Capabilities capabilities = template.getCapabilities();
    boolean classes =
        capabilities.handles(Capabilities.Capability.BINARY_CLASS)
            || capabilities.handles(Capabilities.Capability.NOMINAL_CLASS);
    if (classes == capabilities.handles(Capabilities.Capability.NUMERIC_CLASS)) {
      return TargetType.EITHER;
    }
    return classes ? TargetType.CLASSES : TargetType.NUMBERS;
  }

  @Override
  public Fitter fitterFor(Table whole) {
    if (whole.isWeighted() && !(template instanceof WeightedInstancesHandler)) {
      throw new InvalidInputException("the rows have weights, which this classifier would ignore");
    }
    return training ->
        calling(
            () -> {
              Classifier classifier = AbstractClassifier.makeCopy(template);
              Instances data = instancesFor(classifier, training);
              if (!(classifier instanceof LearnerAdapter)) {
                MarkedInstances.levelSamplingWeights(data);
              }
              classifier.buildClassifier(data);
              return new Built(classifier);
            });
  }

  private static Instances instancesFor(Classifier classifier, Table table) {
    boolean takesDates =
        classifier.getCapabilities().handles(Capabilities.Capability.DATE_ATTRIBUTES);
    return WekaData.toInstances(takesDates ? table : WekaDates.asNumbers(table));
  }

  @Override
  public List<String> warningsFor(Table whole) {
    return Wrappers.warnings(name, template, whole.design());
  }

  /** Weka reports bad options and unsuitable data with exceptions of any type. */
  private static <T> T calling(Callable<T> weka) {
    try {
      return weka.call();
    } catch (Exception e) {
      Throwable cause = e.getCause() instanceof InvalidInputException ours ? ours : e;
      throw new InvalidInputException(
          Objects.requireNonNullElse(cause.getMessage(), cause.toString()).strip(), e);
    }
  }

  /** A regressor's one prediction is judged as the median. */
  private record Built(Classifier classifier) implements Fitter.Predictor {
    @Override
    public Predictions predict(Table table) {
      Column target = table.schema().target();
      double[] hidden = new double[table.rowCount()];
      Arrays.fill(hidden, Double.NaN);
      double[][] values =
          instancesFor(classifier, table.withTarget(target, hidden)).stream()
              .map(this::valuesOf)
              .toArray(double[][]::new);
      List<Double> levels =
          classifier instanceof QuantilePredictor quantiles
              ? quantiles.quantileLevels()
              : List.of(0.5);
      return target.isNominal()
          ? Predictions.ofProbabilities(values)
          : Predictions.ofQuantiles(levels, values);
    }

    private double[] valuesOf(Instance row) {
      if (classifier instanceof QuantilePredictor quantiles) {
        return quantiles.predictQuantiles(row);
      }
      // Some classifiers hand out an array of their own.
      double[] values = calling(() -> classifier.distributionForInstance(row)).clone();
      boolean abstains = row.classAttribute().isNominal() && Utils.sum(values) == 0;
      if (abstains) {
        Arrays.fill(values, 1.0 / values.length);
      }
      return values;
    }
  }
}
