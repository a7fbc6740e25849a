package org.jelboost.stats.internal;

/** The kernel ¾(1 − u²) on (−1, 1). */
public final class Epanechnikov {
  private Epanechnikov() {}

  /** The kernel's integral up to {@code limit}. */
  public static double integral(double limit) {
    double u = Math.max(-1, Math.min(1, limit));
    return 0.5 + u * (3 - u * u) / 4;
  }
}
