package org.jelboost.roc;

import java.util.Arrays;
import org.jelboost.el.internal.Matrices;

/**
 * The chance that one case from each of k classes comes out in order, ties being broken at random.
 *
 * <p>A sweep up the steps keeps the chance that the first s classes are in order below the current
 * step, and a sweep down the chance that the classes from e on are in order above it. The r classes
 * between them tie in the step itself, and fall into order with chance 1/r!.
 *
 * <p>A slice's summary is a square matrix, row by row. At (s, e) it has the chance that the classes
 * from s up to, but not including, e are in order within the slice.
 */
final class VusEstimator implements RankEstimator {
  private static final long serialVersionUID = 1;

  @Override
  public Strata strata(Scores scores) {
    return Strata.ofClasses(scores, scores.order());
  }

  @Override
  public double[] score(Scores scores) {
    return scores
        .run()
        .scoreAlong(scores.order().stream().mapToInt(scores.labels()::indexOf).toArray());
  }

  @Override
  public StepValues jackknife(Ranking ranking, double[] lower, double[] upper) {
    int k = ranking.classes();
    double[][] values = chancesAbove(ranking, upper);
    double[] shares = new double[k];
    double[] above = new double[k];
    double[] below = Arrays.copyOf(lower, k + 1);
    for (int step = 0; step < ranking.steps(); step++) {
      fillShares(ranking, step, shares);
      for (int t = 0; t < k; t++) {
        above[t] = values[t][step];
      }
      for (int t = 0; t < k; t++) {
        values[t][step] = shares[t] == 0 ? 0 : pseudoValue(t, shares, below, above);
      }
      advance(below, shares);
    }
    Range[] phantoms = new Range[k];
    Arrays.fill(phantoms, Range.UNIT);
    double estimate = 0;
    for (int first = 0; first <= k; first++) {
      estimate += below[first] * upper[first * (k + 1) + k];
    }
    return new StepValues(ranking, Range.UNIT.clamp(estimate), values, phantoms);
  }

  @Override
  public double[] summary(Ranking slice) {
    int k = slice.classes();
    double[][] chances = Matrices.identity(k + 1);
    double[] shares = new double[k];
    for (int step = 0; step < slice.steps(); step++) {
      fillShares(slice, step, shares);
      for (int first = 0; first < k; first++) {
        advance(chances[first], shares);
      }
    }
    return flattened(chances);
  }

  @Override
  public double[] emptySummary(int classes) {
    return flattened(Matrices.identity(classes + 1));
  }

  /** The product of the two matrices. */
  @Override
  public double[] join(double[] lower, double[] upper) {
    int side = (int) Math.sqrt(lower.length);
    double[] product = new double[lower.length];
    for (int first = 0; first < side; first++) {
      for (int middle = first; middle < side; middle++) {
        for (int end = middle; end < side; end++) {
          product[first * side + end] += lower[first * side + middle] * upper[middle * side + end];
        }
      }
    }
    return product;
  }

  private static double[] flattened(double[][] matrix) {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
  }

  /** By class and step, the chance that all later classes are in order above the step. */
  private static double[][] chancesAbove(Ranking ranking, double[] upper) {
    int k = ranking.classes();
    double[][] above = new double[k][ranking.steps()];
    double[] reversedShares = new double[k];
    double[] chances = new double[k + 1];
    Arrays.setAll(chances, last -> upper[(k - last) * (k + 1) + k]);
    for (int step = ranking.steps() - 1; step >= 0; step--) {
      for (int t = 0; t < k; t++) {
        above[t][step] = chances[k - 1 - t];
        reversedShares[k - 1 - t] = ranking.at(t, step) / ranking.size(t);
      }
      advance(chances, reversedShares);
    }
    return above;
  }

  private static void fillShares(Ranking ranking, int step, double[] shares) {
    for (int t = 0; t < shares.length; t++) {
      shares[t] = ranking.at(t, step) / ranking.size(t);
    }
  }

  /** Takes in one step; {@code chances[e]} is the chance that the first e classes are in order. */
  private static void advance(double[] chances, double[] shares) {
    for (int end = shares.length; end > 0; end--) {
      double tied = 1;
      for (int first = end - 1; first >= 0 && shares[first] > 0; first--) {
        tied *= shares[first] / (end - first);
        chances[end] += chances[first] * tied;
      }
    }
  }

  /** Sums over the runs of classes, {@code first} to {@code last}, that tie with a case of t. */
  private static double pseudoValue(int t, double[] shares, double[] below, double[] above) {
    double value = 0;
    double tiedBefore = 1;
    for (int first = t; first >= 0 && shares[first] > 0; first--) {
      tiedBefore *= first == t ? 1 : shares[first] / (t - first + 1);
      double tied = tiedBefore;
      for (int last = t; last < shares.length && shares[last] > 0; last++) {
        tied *= last == t ? 1 : shares[last] / (last - first + 1);
        value += below[first] * tied * above[last];
      }
    }
    return value;
  }
}
