package org.jelboost.stats.drift;

import java.util.Arrays;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Vectors;

/**
 * Single-step min-P over shuffles that all columns share. With many columns every shuffle is the
 * most extreme of some column, so equal p-values are told apart by their standardised scores.
 */
final class MinP {
  /** Equal scores must count as equal, whatever the order in which they were summed. */
  private static final double ROUNDING = 1e-9;

  private final double[] pValues;

  /** How extreme each column is under the true assignment, and the worst under each shuffle. */
  private final double[] observed;

  private final double[] worst;

  MinP(int columns, int shuffles) {
    pValues = new double[columns];
    observed = new double[columns];
    worst = Vectors.filled(shuffles, Double.NEGATIVE_INFINITY);
  }

  /** Takes a column's standardised score under each shuffle. Columns may come in any order. */
  synchronized void add(int column, double[] scores) {
    Ranks ranks = Ranks.of(scores);
    int count = scores.length;
    int lowestTie = 0;
    for (int at = 0; at < count; at++) {
      int shuffle = ranks.rowAt(at);
      while (scores[ranks.rowAt(lowestTie)] < scores[shuffle] - ROUNDING) {
        lowestTie++;
      }
      // No standardised score passes √count, so it only breaks ties.
      double extremeness = lowestTie + scores[shuffle] / (2 * Math.sqrt(count));
      worst[shuffle] = Math.max(worst[shuffle], extremeness);
      if (shuffle == 0) {
        observed[column] = extremeness;
        pValues[column] = (double) (count - lowestTie) / count;
      }
    }
  }

  synchronized double pValue(int column) {
    return pValues[column];
  }

  synchronized double adjustedPValue(int column) {
    double least = observed[column] - ROUNDING;
    return (double) Arrays.stream(worst).filter(value -> value >= least).count() / worst.length;
  }
}
