package org.jelboost.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.types.Metadata;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.internal.Checks;
import org.jelboost.model.ClassificationModel;

/**
 * How a classifier's classes appear in its output columns, so that Spark's evaluators can read
 * them.
 */
final class ClassColumns implements Serializable {
  private static final long serialVersionUID = 1;

  /** Above this a label is a number to Spark, rather than the index of a name. */
  private static final int MOST_NAMED_INDEXES = 10_000;

  /** The class in each slot of the vectors. */
  private final List<String> names;

  private final int[] classOfSlot;
  private final double[] predictionOfSlot;

  /** Empty if the most probable class is predicted. */
  private final double[] thresholds;

  /**
   * Lays out a model's classes, which are none before a fit.
   *
   * @param imported whether classes that are numbers are the labels themselves. Those of a model
   *     from an estimator are the names of indexes.
   */
  ClassColumns(List<String> classes, boolean imported, double[] thresholds) {
    double[] numbers = classes.stream().mapToDouble(Levels::numberIn).toArray();
    boolean areLabels =
        imported
            && Arrays.stream(numbers).filter(Double::isFinite).distinct().count() == numbers.length;
    Stream<Integer> declared = IntStream.range(0, numbers.length).boxed();
    classOfSlot =
        (areLabels && findSlots(numbers)
                ? declared.sorted(Comparator.comparingDouble(i -> numbers[i]))
                : declared)
            .mapToInt(Integer::intValue)
            .toArray();
    names = Arrays.stream(classOfSlot).mapToObj(classes::get).toList();
    predictionOfSlot =
        Arrays.stream(classOfSlot).mapToDouble(i -> areLabels ? numbers[i] : i).toArray();
    this.thresholds = thresholds.clone();
    checkThresholds();
  }

  /** Whether Spark's evaluators take slot 1 for the label 1, or slot k for each label k. */
  private static boolean findSlots(double[] labels) {
    double[] rising = Arrays.stream(labels).sorted().toArray();
    return (rising.length == 2 && rising[1] == 1)
        || IntStream.range(0, rising.length).allMatch(slot -> rising[slot] == slot);
  }

  private void checkThresholds() {
    Arrays.stream(thresholds).forEach(each -> Checks.nonNegative("a threshold", each));
    if (Arrays.stream(thresholds).filter(each -> each == 0).count() > 1) {
      throw new InvalidInputException("at most one threshold may be 0");
    }
    if (thresholds.length > 0 && !names.isEmpty() && thresholds.length != names.size()) {
      throw new InvalidInputException(
          "there are %d thresholds for the classes %s"
              .formatted(thresholds.length, Checks.listed(names)));
    }
  }

  List<String> names() {
    return names;
  }

  /** A value for each of the model's classes, as a vector. */
  Vector vector(double[] byClass) {
    return Vectors.dense(Arrays.stream(classOfSlot).mapToDouble(i -> byClass[i]).toArray());
  }

  double prediction(ClassificationModel model, Row row) {
    return predictionOfSlot[predictedSlot(model, row)];
  }

  String predictedLabel(ClassificationModel model, Row row) {
    return names.get(predictedSlot(model, row));
  }

  private int predictedSlot(ClassificationModel model, Row row) {
    if (thresholds.length == 0) {
      return names.indexOf(model.predict(row));
    }
    double[] probabilities = model.probabilities(row);
    int best = 0;
    double most = 0;
    for (int slot = 0; slot < thresholds.length; slot++) {
      double ratio = probabilities[classOfSlot[slot]] / thresholds[slot];
      if (ratio > most) {
        best = slot;
        most = ratio;
      }
    }
    return best;
  }

  /** What IndexToString and OneHotEncoder need to know of the predictions. */
  Metadata predictionMetadata() {
    if (names.isEmpty()) {
      return NominalAttribute.defaultAttr().toMetadata();
    }
    if (!Arrays.stream(predictionOfSlot)
        .allMatch(each -> Frames.isIndex(each, MOST_NAMED_INDEXES))) {
      return NumericAttribute.defaultAttr().toMetadata();
    }
    int count = 1 + (int) Arrays.stream(predictionOfSlot).max().orElseThrow();
    String[] values = Frames.indexNames(count).toArray(String[]::new);
    for (int slot = 0; slot < names.size(); slot++) {
      values[(int) predictionOfSlot[slot]] = names.get(slot);
    }
    return NominalAttribute.defaultAttr().withValues(values).toMetadata();
  }
}
