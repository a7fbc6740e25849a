package org.jelboost.internal.setting;

/**
 * The numbers from {@code least} to {@code most}, both included.
 *
 * @param text completes "it must be …"
 */
public record ValueRange(double least, double most, String text) {
  static final ValueRange POSITIVE =
      new ValueRange(Double.MIN_VALUE, Double.MAX_VALUE, "finite and greater than 0");
  static final ValueRange NON_NEGATIVE =
      new ValueRange(0, Double.MAX_VALUE, "finite and at least 0");
  static final ValueRange SHARE = new ValueRange(Double.MIN_VALUE, 1, "in (0, 1]");
  static final ValueRange COUNT = new ValueRange(1, Integer.MAX_VALUE, "at least 1");

  static ValueRange between(int least, int most) {
    return new ValueRange(least, most, "from " + least + " to " + most);
  }

  public boolean contains(double value) {
    return value >= least && value <= most;
  }
}
