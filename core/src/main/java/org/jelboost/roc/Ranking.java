package org.jelboost.roc;

import java.io.Serializable;
import java.util.Arrays;
import org.jelboost.internal.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * How the classes interleave when cases are sorted by score, which is all that a ROC measure sees.
 *
 * <p>A step is one score shared by several classes, or an unbroken run of cases of one class. Cases
 * of a class in one step are interchangeable. Steps are in ascending order. A ranking may be a
 * slice of a longer one, whose cases it then counts too.
 */
final class Ranking implements Serializable {
  private static final long serialVersionUID = 1;

  static final int NEGATIVE = 0;
  static final int POSITIVE = 1;

  private final int steps;

  /** The highest score of each step. */
  private final double[] tops;

  /** By class, the weight in the steps before each step, and before the end. */
  private final double[][] below;

  private final double[] sizes;

  private Ranking(int steps, double[] tops, double[][] below, double[] sizes) {
    this.sizes = sizes;
    this.steps = steps;
    this.tops = tops;
    this.below = below;
  }

  /**
   * Ranks scores that hold neither NaN nor −0.0, using them as scratch space.
   *
   * @param weights positive and laid out like {@code scores}, or null for all 1
   */
  static Ranking of(double[][] scores, double @Nullable [][] weights) {
    double[][] sorted = new double[scores.length][];
    Arrays.setAll(sorted, t -> RadixSort.sorted(weights == null ? scores[t] : scores[t].clone()));
    Ranking ranking = interleave(sorted);
    if (weights != null) {
      for (int t = 0; t < scores.length; t++) {
        ranking.reweigh(t, scores[t], weights[t]);
      }
    }
    return ranking;
  }

  private static Ranking interleave(double[][] sorted) {
    long cases = Arrays.stream(sorted).mapToLong(each -> each.length).sum();
    long largest = Arrays.stream(sorted).mapToLong(each -> each.length).max().orElse(0);
    int mostSteps = (int) Math.min(cases, 2 * (cases - largest) + 1);
    double[] tops = new double[mostSteps];
    double[][] below = new double[sorted.length][mostSteps + 1];
    int[] next = new int[sorted.length];
    int steps = 0;
    for (long taken = 0; taken < cases; ) {
      tops[steps++] = takeStep(sorted, next);
      taken = 0;
      for (int t = 0; t < sorted.length; t++) {
        below[t][steps] = next[t];
        taken += next[t];
      }
    }
    return new Ranking(steps, tops, below, Arrays.stream(next).asDoubleStream().toArray());
  }

  /** Moves {@code next} past the lowest remaining step and returns its highest score. */
  private static double takeStep(double[][] sorted, int[] next) {
    // NaN stands for "none yet", since infinity is a score like any other.
    int lowest = 0;
    double least = Double.NaN;
    double runnerUp = Double.NaN;
    for (int t = 0; t < sorted.length; t++) {
      if (next[t] < sorted[t].length) {
        double head = sorted[t][next[t]];
        if (!(head >= least)) {
          runnerUp = least;
          least = head;
          lowest = t;
        } else if (!(head >= runnerUp)) {
          runnerUp = head;
        }
      }
    }
    if (least == runnerUp) {
      for (int t = 0; t < sorted.length; t++) {
        while (next[t] < sorted[t].length && sorted[t][next[t]] == least) {
          next[t]++;
        }
      }
      return least;
    }
    double[] run = sorted[lowest];
    int end = next[lowest] + 1;
    while (end < run.length && !(run[end] >= runnerUp)) {
      end++;
    }
    next[lowest] = end;
    return run[end - 1];
  }

  private void reweigh(int t, double[] scores, double[] weights) {
    Arrays.fill(below[t], 0);
    for (int i = 0; i < scores.length; i++) {
      below[t][stepOf(scores[i]) + 1] += weights[i];
    }
    for (int step = 0; step < steps; step++) {
      below[t][step + 1] += below[t][step];
    }
    sizes[t] = below[t][steps];
  }

  /**
   * This ranking as a slice of one with classes of {@code totals}, and {@code offsets} below it.
   */
  Ranking within(double[] offsets, double[] totals) {
    double[][] shifted = new double[classes()][];
    Arrays.setAll(
        shifted, t -> Arrays.stream(below[t], 0, steps + 1).map(own -> own + offsets[t]).toArray());
    return new Ranking(steps, tops, shifted, totals);
  }

  double[] sizes() {
    return sizes.clone();
  }

  int classes() {
    return below.length;
  }

  int steps() {
    return steps;
  }

  /** The step of one of the ranked scores. */
  int stepOf(double score) {
    int found = Arrays.binarySearch(tops, 0, steps, score + 0.0);
    return found >= 0 ? found : -found - 1;
  }

  double size(int t) {
    return sizes[t];
  }

  double below(int t, int step) {
    return below[t][step];
  }

  double at(int t, int step) {
    return below[t][step + 1] - below[t][step];
  }

  double above(int t, int step) {
    return size(t) - below[t][step + 1];
  }

  /** The share of a class in {@code step} and above: a coordinate of the ROC curve. */
  double rateFrom(int t, int step) {
    return (size(t) - below[t][step]) / size(t);
  }

  /** The first step whose false positive rate is below {@code rate}; {@code steps} + 1 if none. */
  int firstStepUnder(double rate) {
    int low = 0;
    int high = steps + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rateFrom(NEGATIVE, middle) < rate) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** This ranking with the steps wholly on either side of a range of rates tied into one each. */
  Ranking focusedOn(double lowRate, double highRate) {
    int from = Math.max(1, Math.min(firstStepUnder(highRate), steps) - 1);
    int to = Math.max(from, Math.min(firstStepUnder(lowRate), steps - 1));
    int kept = to - from + 2;
    if (kept >= steps) {
      return this;
    }
    double[] keptTops = Arrays.copyOfRange(tops, from - 1, to + 1);
    keptTops[kept - 1] = tops[steps - 1];
    double[][] keptBelow = new double[classes()][kept + 1];
    for (int t = 0; t < classes(); t++) {
      System.arraycopy(below[t], from, keptBelow[t], 1, kept - 1);
      keptBelow[t][0] = below[t][0];
      keptBelow[t][kept] = below[t][steps];
    }
    return new Ranking(kept, keptTops, keptBelow, sizes);
  }
}
