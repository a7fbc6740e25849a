package org.jelboost.internal.boost.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.order.Indexes;

/** What is averaged over the rows of a level, so as to put levels in order. */
final class LevelResponses {
  /** Every tree searches every order, so the cost grows with the square of this. */
  private static final int MOST_CLASSES = 32;

  private LevelResponses() {}

  static List<IntToDoubleFunction> of(TrainingData data) {
    double[] targets = TrainingData.targets(data.table, data.classLevels);
    return data.classLevels.isEmpty()
        ? ofNumbers(targets)
        : ofClasses(targets, data.classLevels.size());
  }

  /** Whether a row is of a class, for the commonest ones. */
  private static List<IntToDoubleFunction> ofClasses(double[] labels, int classes) {
    int[] sizes = new int[classes];
    Arrays.stream(labels).forEach(label -> sizes[(int) label]++);
    return Arrays.stream(Indexes.rising(classes, label -> -sizes[label]))
        .limit(classes == 2 ? 1 : MOST_CLASSES)
        .<IntToDoubleFunction>mapToObj(label -> row -> labels[row] == label ? 1 : 0)
        .toList();
  }

  /** A target's rank, which no outlier can sway, and its distance from the middle rank. */
  private static List<IntToDoubleFunction> ofNumbers(double[] targets) {
    double[] sorted = RadixSort.sorted(targets.clone());
    double[] ranks = Arrays.stream(targets).map(target -> midRank(sorted, target)).toArray();
    return List.of(row -> ranks[row], row -> Math.abs(ranks[row] - 0.5));
  }

  private static double midRank(double[] sorted, double value) {
    return (RadixSort.below(sorted, value) + RadixSort.below(sorted, Math.nextUp(value)))
        / 2.0
        / sorted.length;
  }
}
