package org.jelboost.internal;

import java.util.List;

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
}
