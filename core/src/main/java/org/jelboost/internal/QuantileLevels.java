package org.jelboost.internal;

import java.util.List;
import java.util.Locale;

/** Rules about the rising levels τ of predicted quantiles. */
public final class QuantileLevels {
  /** Levels that are closer than this differ by rounding alone. */
  public static final double SAME_LEVEL = 1e-9;

  private QuantileLevels() {}

  /** The index of the level nearest 0.5, the lower of two. Its quantile is the prediction. */
  public static int central(List<Double> levels) {
    int central = 0;
    for (int output = 1; output < levels.size(); output++) {
      double nearest = Math.abs(levels.get(central) - 0.5);
      central = Math.abs(levels.get(output) - 0.5) < nearest - SAME_LEVEL ? output : central;
    }
    return central;
  }

  /**
   * A warning for each level that so few rows cannot show: a new value lies beyond the most extreme
   * of n with probability 1 / (n + 1).
   */
  public static List<String> beyondReach(List<Double> levels, int rows) {
    return levels.stream()
        .filter(level -> rowsNeeded(level) > rows)
        .map(
            level ->
                String.format(
                    Locale.ROOT,
                    "quantile %s rests on too few rows, so new values will lie beyond it more often than it says; it needs at least %,d to judge by",
                    Checks.plain(level),
                    rowsNeeded(level)))
        .toList();
  }

  private static long rowsNeeded(double level) {
    return (long) Math.ceil((1 - SAME_LEVEL) / Math.min(level, 1 - level) - 1);
  }
}
