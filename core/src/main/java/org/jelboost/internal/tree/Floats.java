package org.jelboost.internal.tree;

/**
 * Thresholds for a runtime that gets its input as floats. Such a runtime cannot tell the float 1.52
 * from the decimal 1.52, which is a little larger, so a cut must not fall between the two.
 */
public final class Floats {
  private static final int DIGITS = 7;

  private Floats() {}

  /** The float threshold that parts decimals of up to seven digits as {@code exact} does. */
  public static float threshold(double exact) {
    return threshold(exact, decimalOf((float) exact));
  }

  /** The float threshold that has the float of {@code value} on the side that the value is on. */
  public static float threshold(double exact, double value) {
    float nearest = (float) exact;
    double meant = (float) value == nearest ? value : decimalOf(nearest);
    return meant <= exact ? nearest : Math.nextDown(nearest);
  }

  /** A cut next to {@code wanted} that has each float and its decimal on the same side. */
  static double cutNear(double wanted) {
    float nearest = (float) wanted;
    // Below all that rounds to this float, so the decimal stays on the side that it was on.
    return decimalOf(nearest) > nearest
        ? Math.nextDown(((double) Math.nextDown(nearest) + nearest) / 2)
        : nearest;
  }

  /** The decimal of up to seven digits that rounds to a float, or the float if there is none. */
  private static double decimalOf(float value) {
    double places = DIGITS - 1 - Math.floor(StrictMath.log10(Math.abs(value)));
    double scale = StrictMath.pow(10, Math.abs(places));
    double decimal =
        places >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale;
    return (float) decimal == value ? decimal : value;
  }
}
