package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Buckets;

/**
 * The factor by which cross-validation inflates a variance. The folds' models share training rows,
 * so their errors are correlated, the more so the less stable the learner is. The method is this
 * project's, and rests on simulation.
 */
public final class Instability {
  /** The factor for a learner that cannot be fitted again. */
  public static final double UNMEASURED = 2;

  public static final String UNMEASURED_WARNING =
      "the folds share training rows and the learner's stability is unknown, so the interval is widened by a fixed factor; near chance it can still be a little short";

  private Instability() {}

  /**
   * Whether the errors of these folds are correlated. Those that follow one another in time are
   * not, as no model has seen a row that a later one is tested on.
   */
  public static boolean affects(int[] folds, StudyDesign design) {
    long count = Arrays.stream(folds).distinct().count();
    if (count < 2 || !design.hasTimes()) {
      return count >= 2;
    }
    double[] times = design.times();
    int[] inOrder =
        IntStream.range(0, folds.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> times[i]).thenComparingInt(i -> folds[i]))
            .mapToInt(i -> folds[i])
            .toArray();
    return IntStream.range(1, inOrder.length).filter(i -> inOrder[i] != inOrder[i - 1]).count()
        >= count;
  }

  /**
   * 1 + 1.5γ², where γ is 1 less the agreement between what two models make of the same units. A
   * mean gets 1 + γ/2 + γ², because much of a loss is the same under any model, which lowers γ.
   *
   * @param parts each case's part, from 0; neither model of a part has seen it or the other's rows
   */
  public static double measured(
      Contributions one, Contributions other, int[] parts, StudyDesign design) {
    double[] u = deviations(one, parts);
    double[] v = deviations(other, parts);
    Buckets units = Units.groups(one, design);
    double shared = 0;
    double total = 0;
    for (int unit = 0; unit < units.count(); unit++) {
      double first = 0;
      double second = 0;
      for (int i : units.get(unit)) {
        first += u[i];
        second += v[i];
      }
      shared += first * second;
      total += (first * first + second * second) / 2;
    }

    double gamma = total > 0 ? Math.max(0, Math.min(1, 1 - shared / total)) : 0;
    return 1 + (one.classCount() == 1 ? gamma / 2 + gamma * gamma : 1.5 * gamma * gamma);
  }

  /** Each case's value less the mean of its class in its part, times its share of its class. */
  private static double[] deviations(Contributions cases, int[] parts) {
    double[] totals = cases.sums(i -> 1);
    double[] deviations = new double[parts.length];
    for (int part : Arrays.stream(parts).distinct().toArray()) {
      double[] sums = cases.sums(i -> parts[i] == part ? cases.values()[i] : 0);
      double[] sizes = cases.sums(i -> parts[i] == part ? 1 : 0);
      for (int i : cases.members()) {
        int t = cases.classes()[i];
        if (parts[i] == part) {
          deviations[i] = cases.weights()[i] / totals[t] * (cases.values()[i] - sums[t] / sizes[t]);
        }
      }
    }
    return deviations;
  }
}
