package org.jelboost.internal.ensemble;

/**
 * A variable of a linear model: a numeric feature, or the indicator of one level of a nominal one.
 *
 * @param level the level's index, or {@link #NUMERIC}
 * @param mean the training mean, which stands in for a missing or infinite number
 * @param spread the training standard deviation
 */
public record Predictor(int feature, int level, double mean, double spread) {
  public static final int NUMERIC = -1;

  public double valueOf(double cell) {
    if (level != NUMERIC) {
      return cell == level ? 1 : 0;
    }
    return Double.isFinite(cell) ? cell : mean;
  }
}
