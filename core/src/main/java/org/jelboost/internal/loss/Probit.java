package org.jelboost.internal.loss;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution function Φ and the ratio λ = φ / Φ, safe far into the tails. */
public final class Probit {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);

  /** Below this margin λ + m cancels, and its asymptotic series is the more accurate. */
  private static final double SERIES_BELOW = -100;

  private static final double TABLE_LIMIT = 8;
  private static final int TABLE_STEPS_PER_UNIT = 256;
  private static final double[] RATIO_TABLE =
      IntStream.rangeClosed(0, (int) (2 * TABLE_LIMIT * TABLE_STEPS_PER_UNIT) + 1)
          .mapToDouble(step -> ratio((double) step / TABLE_STEPS_PER_UNIT - TABLE_LIMIT))
          .toArray();

  private Probit() {}

  public static double cdf(double x) {
    return Erfc.value(-x / ROOT_TWO) / 2;
  }

  public static double logCdf(double x) {
    return x < 0 ? Math.log(Erfcx.value(-x / ROOT_TWO) / 2) - x * x / 2 : Math.log1p(-cdf(-x));
  }

  static double inverseCdf(double probability) {
    return -ROOT_TWO * InverseErfc.value(2 * probability);
  }

  /** λ(m). Dividing by Φ(m) would fail near m = −38, where it underflows. */
  static double ratio(double margin) {
    return ROOT_TWO_OVER_PI / Erfcx.value(-margin / ROOT_TWO);
  }

  /** λ(m) by linear interpolation, within 1e-6, and within 0.02% of its size. */
  static double fastRatio(double margin) {
    if (!(Math.abs(margin) < TABLE_LIMIT)) {
      return ratio(margin);
    }
    double position = (margin + TABLE_LIMIT) * TABLE_STEPS_PER_UNIT;
    int step = (int) position;
    return RATIO_TABLE[step] + (position - step) * (RATIO_TABLE[step + 1] - RATIO_TABLE[step]);
  }

  /** λ(λ + m), the second derivative of −log Φ(m), given λ. It lies between 0 and 1. */
  static double curvature(double margin, double ratio) {
    if (margin < SERIES_BELOW) {
      double inverseSquare = 1 / (margin * margin);
      return 1 - inverseSquare * (1 - 6 * inverseSquare);
    }
    return ratio * (ratio + margin);
  }
}
