package org.jelboost.el.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The χ² distribution, including the point mass at 0 that no degrees of freedom leave. */
public final class ChiSquared {
  private ChiSquared() {}

  /** P(χ² ≥ statistic); NaN for NaN. */
  public static double tail(double statistic, int degrees) {
    if (degrees == 1 || !Double.isFinite(statistic)) {
      return Erfc.value(Math.sqrt(statistic / 2));
    }
    if (degrees == 0) {
      return statistic == 0 ? 1 : 0;
    }
    return RegularizedGamma.Q.value(degrees / 2.0, statistic / 2);
  }

  public static double quantile(double level, int degrees) {
    return switch (degrees) {
      case 0 -> 0;
      case 1 -> Math.pow(Profile.normalQuantile(level), 2);
      default -> ChiSquaredDistribution.of(degrees).inverseCumulativeProbability(level);
    };
  }
}
