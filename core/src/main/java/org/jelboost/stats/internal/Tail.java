package org.jelboost.stats.internal;

import java.util.Arrays;
import org.jelboost.el.internal.Contributions;

/** The largest of what the cases add to a mean. Zeros say nothing of them, and are left out. */
final class Tail {

  /** A greater index gets no more allowance, as the interval would soon say nothing. */
  private static final double LONGEST_INDEX = 0.75;

  /** That of squared normal values, which stands in where there are too few to tell. */
  private static final double USUAL_INDEX = 0.45;

  private static final int FEW_CASES = 10;

  /** Among many cases, so few that hold the variance are the sign of a very long tail. */
  private static final int FEW_DECIDING = 3;

  private static final int MANY_CASES = 20;

  private final double[] sizes;
  private final double[] counts;
  private final double total;

  Tail(Contributions cases, boolean areCounts) {
    int[] rows = Arrays.stream(cases.members()).filter(row -> cases.values()[row] != 0).toArray();
    double[] weights = Vectors.gather(cases.weights(), rows);
    counts = areCounts ? weights : Vectors.filled(rows.length, 1);
    sizes =
        Vectors.of(
            rows.length, i -> Math.abs(cases.values()[rows[i]]) * (areCounts ? 1 : weights[i]));
    total = Vectors.sum(counts);
  }

  /**
   * How many times as large as the largest value an unseen one may be. The values of a Pareto tail
   * beyond any point average 1/(1 − index) times that point, and a sample can well lack twice as
   * many of them as the likelihood lets in.
   */
  double farther() {
    return 2 / (1 - (total < FEW_CASES ? USUAL_INDEX : Math.min(index(), LONGEST_INDEX)));
  }

  /** Hill's estimate, from the largest √n values. */
  private double index() {
    Ranks ranks = Ranks.of(sizes, counts);
    double largest = Math.ceil(Math.sqrt(total));
    double left = largest;
    double logs = 0;
    int at = sizes.length - 1;
    for (; ranks.countAt(at) <= left; at--) {
      left -= ranks.countAt(at);
      logs += ranks.countAt(at) * Math.log(ranks.valueAt(at));
    }
    return (logs - (largest - left) * Math.log(ranks.valueAt(at))) / largest;
  }

  /** Whether one or two cases of many hold nearly all the variance. */
  boolean isDecidedByFew() {
    if (total < MANY_CASES) {
      return false;
    }
    double mean = Vectors.mean(sizes, counts);
    double largest = Arrays.stream(sizes).max().orElseThrow();
    double[] squares = Vectors.of(sizes.length, i -> Math.pow((sizes[i] - mean) / largest, 2));
    return Math.pow(Vectors.dot(counts, squares), 2)
        < FEW_DECIDING * Vectors.sum(sizes.length, i -> counts[i] * squares[i] * squares[i]);
  }
}
