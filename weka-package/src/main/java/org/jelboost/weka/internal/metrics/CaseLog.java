package org.jelboost.weka.internal.metrics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instance;

/**
 * Test cases in the order in which they came: the truth, the weight, the predicted numbers and the
 * fold. Once it is full it holds a random sample of them. Saved evaluations name this class and its
 * fields, and lack those that may be null.
 */
final class CaseLog implements Serializable {
  private static final long serialVersionUID = 1;

  static final int MOST_CASES = 100_000;

  /** Bounds the memory at 8 MB, however many classes there are. */
  private static final int MOST_NUMBERS = 1_000_000;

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

  private final @Nullable FoldWatch watch;

  /** Null while all cases lie in the first fold. */
  private int @Nullable [] folds;

  private @Nullable Random lottery;

  /** The levels of the predicted numbers, if they are quantiles. */
  private final @Nullable List<Double> levels;

  /** Where the first case is among the evaluation's predictions. */
  private int firstPrediction;

  private transient boolean isTagged;

  CaseLog(int mostNumbers, @Nullable FoldWatch watch, List<Double> levels) {
    this.mostNumbers = mostNumbers;
    this.watch = watch;
    this.levels = levels;
  }

  /** A log for a running evaluation. One that does not keep its cases still watches the folds. */
  static CaseLog of(int predictedNumbers, List<Double> levels, boolean keepsCases) {
    long most = Math.min(MOST_NUMBERS, (long) MOST_CASES * (PREDICTED + predictedNumbers));
    return new CaseLog(keepsCases ? (int) most : 0, new FoldWatch(), levels);
  }

  /** Adds a case of a running evaluation. */
  void hear(Instance instance, double truth, double[] predicted, Evaluation evaluation) {
    if (seen == 0) {
      // Weka tells of a case before it stores the prediction, and of its quantiles after.
      List<Prediction> stored = evaluation.predictions();
      firstPrediction = (stored == null ? 0 : stored.size()) - (levels().isEmpty() ? 0 : 1);
    }
    add(truth, instance.weight(), predicted, watch == null ? 0 : watch.hear(instance, evaluation));
    tag(evaluation);
  }

  /** Tags the evaluation's predictions with this log, as soon as it has stored the first. */
  void tag(Evaluation evaluation) {
    List<Prediction> stored = isTagged || seen == 0 ? null : evaluation.predictions();
    if (stored != null && firstPrediction >= 0 && firstPrediction < stored.size()) {
      (levels().isEmpty() ? PredictionTags.CASES : PredictionTags.QUANTILES)
          .put(stored.get(firstPrediction), this);
      isTagged = true;
    }
  }

  /** Once a case has another length than the first, all are lost and only counted. */
  void add(double truth, double weight, double[] predicted, int fold) {
    if (seen == 0) {
      width = PREDICTED + predicted.length;
    }
    if (isLost() || PREDICTED + predicted.length != width || mostNumbers < width) {
      numbers = NOTHING;
      size = 0;
    } else {
      long row = place();
      if (row < size) {
        store((int) row, truth, weight, predicted, fold);
      }
    }
    seen++;
    totalWeight += weight;
    isWeighted |= weight != 1;
  }

  /** The next free row. In a full log it is a random one, which mostly lies past the end. */
  private long place() {
    long end = (size + 1L) * width;
    if (end > mostNumbers) {
      lottery = lottery == null ? new Random(1) : lottery;
      return lottery.nextLong(seen + 1);
    }
    if (end > numbers.length) {
      numbers = Arrays.copyOf(numbers, (int) Math.min(mostNumbers, 2 * end));
    }
    return size++;
  }

  private void store(int row, double truth, double weight, double[] predicted, int fold) {
    numbers[row * width + TRUTH] = truth;
    numbers[row * width + WEIGHT] = weight;
    System.arraycopy(predicted, 0, numbers, row * width + PREDICTED, predicted.length);
    if (folds != null || fold > 0) {
      if (folds == null || row >= folds.length) {
        folds = Arrays.copyOf(folds == null ? new int[0] : folds, numbers.length / width);
      }
      folds[row] = fold;
    }
  }

  /** Adds the kept cases to another log, in order and in new folds. */
  void copyTo(CaseLog other, IntUnaryOperator foldOfRow) {
    double[] truths = truths();
    double[] weights = weights();
    double[][] predicted = predicted();
    for (int row = 0; row < size; row++) {
      other.add(truths[row], weights[row], predicted[row], foldOfRow.applyAsInt(row));
    }
  }

  long seen() {
    return seen;
  }

  /** The number of cases that are kept. */
  int size() {
    return size;
  }

  /** The weight of all cases seen. */
  double totalWeight() {
    return totalWeight;
  }

  boolean isLost() {
    return size == 0 && seen > 0;
  }

  /** Null if nobody watched the folds. */
  @Nullable FoldWatch watch() {
    return watch;
  }

  List<Double> levels() {
    return levels == null ? List.of() : levels;
  }

  int[] folds() {
    return folds == null ? new int[size] : Arrays.copyOf(folds, size);
  }

  double[] truths() {
    return column(TRUTH);
  }

  double[] weights() {
    return column(WEIGHT);
  }

  /** {@code unweighted} with these cases' weights, which it is spared checking if all are 1. */
  <T> T weigh(T unweighted, BiFunction<T, double[], T> withWeights) {
    return isWeighted ? withWeights.apply(unweighted, weights()) : unweighted;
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
