package org.jelboost.el.internal;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Lancaster's mid-p test of a share: the binomial tail, with half the chance of the count seen. */
public final class MidP {
  private MidP() {}

  /** The statistic for so many hits in so many trials. Neither need be whole. */
  public static Profile profile(double hits, double trials) {
    double share = hits / trials;
    double stride = Math.sqrt(share * (1 - share) / trials) + 1 / trials;
    return new Profile(
        theta -> theta == share ? 0 : Profile.ofTail(2 * tail(hits, trials, theta, theta < share)),
        share,
        stride,
        0,
        1);
  }

  private static double tail(double hits, double trials, double theta, boolean upwards) {
    if (theta < 0 || theta > 1) {
      return 0;
    }
    return upwards ? midTail(hits, trials, theta) : midTail(trials - hits, trials, 1 - theta);
  }

  /** The mean of P(X ≥ x) and P(X &gt; x). */
  private static double midTail(double x, double n, double theta) {
    double atLeast = x <= 0 ? 1 : RegularizedBeta.value(theta, x, n - x + 1);
    double above = x >= n ? 0 : RegularizedBeta.value(theta, x + 1, n - x);
    return (atLeast + above) / 2;
  }
}
