package org.jelboost.weka.internal.metrics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jelboost.InvalidInputException;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Utils;

/** Test cases in the order in which they came: the truth, the weight and the predicted numbers. */
final class CaseLog implements Serializable {
  private static final long serialVersionUID = 1;

  /** Bounds the memory, at 128 MB, that an endless stream of cases can take. */
  static final int MOST_NUMBERS = 16_000_000;

  static final String NOT_KEPT = "the evaluation did not keep its predictions";

  private static final double ROUNDING = 1e-6;
  private static final int TRUTH = 0;
  private static final int WEIGHT = 1;
  private static final int PREDICTED = 2;
  private static final double[] NOTHING = {};

  private final int mostNumbers;
  private double[] numbers = NOTHING;
  private int width;
  private int size;
  private long seen;
  private double totalWeight;
  private boolean isWeighted;

  CaseLog(int mostNumbers) {
    this.mostNumbers = mostNumbers;
  }

  /** The cases that a metric would have heard of, among an evaluation's predictions. */
  static CaseLog of(@Nullable List<Prediction> predictions) {
    CaseLog cases = new CaseLog(Integer.MAX_VALUE);
    for (Prediction prediction : predictions == null ? List.<Prediction>of() : predictions) {
      if (!Utils.isMissingValue(prediction.actual())
          && !Utils.isMissingValue(prediction.predicted())) {
        double[] predicted =
            prediction instanceof NominalPrediction nominal
                ? nominal.distribution()
                : new double[] {prediction.predicted()};
        cases.add(prediction.actual(), prediction.weight(), predicted);
      }
    }
    return cases;
  }

  /**
   * These cases, or else the evaluation's own record: one that was merged from others has counted
   * cases that its plugins never heard of.
   */
  CaseLog completedBy(Evaluation evaluation) {
    CaseLog cases = isAllOf(evaluation) ? this : of(evaluation.predictions());
    if (!cases.isAllOf(evaluation)) {
      throw new InvalidInputException(NOT_KEPT);
    }
    return cases;
  }

  private boolean isAllOf(Evaluation evaluation) {
    double classified = evaluation.numInstances() - evaluation.unclassified();
    return isComplete() && totalWeight >= classified - ROUNDING * evaluation.numInstances();
  }

  /** Past the limit, or once a case has another length than the first, cases are only counted. */
  void add(double truth, double weight, double[] predicted) {
    if (seen == 0) {
      width = PREDICTED + predicted.length;
    }
    long end = (size + 1L) * width;
    if (isComplete() && end <= mostNumbers && PREDICTED + predicted.length == width) {
      if (end > numbers.length) {
        numbers = Arrays.copyOf(numbers, (int) Math.min(mostNumbers, 2 * end));
      }
      numbers[size * width + TRUTH] = truth;
      numbers[size * width + WEIGHT] = weight;
      System.arraycopy(predicted, 0, numbers, size * width + PREDICTED, predicted.length);
      size++;
    } else {
      numbers = NOTHING;
      size = 0;
    }
    seen++;
    totalWeight += weight;
    isWeighted |= weight != 1;
  }

  long seen() {
    return seen;
  }

  /** Whether every case that was seen has been kept. */
  boolean isComplete() {
    return size == seen;
  }

  double[] truths() {
    return column(TRUTH);
  }

  /** {@code unweighted} with these cases' weights, which it is spared checking if all are 1. */
  <T> T weigh(T unweighted, BiFunction<T, double[], T> withWeights) {
    return isWeighted ? withWeights.apply(unweighted, column(WEIGHT)) : unweighted;
  }

  /** One of the predicted numbers, of every case. */
  double[] predicted(int index) {
    return column(PREDICTED + index);
  }

  /** All predicted numbers, by case. */
  double[][] predicted() {
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = Arrays.copyOfRange(numbers, row * width + PREDICTED, (row + 1) * width);
    }
    return rows;
  }

  private double[] column(int offset) {
    double[] column = new double[size];
    for (int row = 0; row < size; row++) {
      column[row] = numbers[row * width + offset];
    }
    return column;
  }
}
