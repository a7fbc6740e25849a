package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A member γ of the Cressie-Read family, in its dual form.
 *
 * <p>Its weights are p ∝ w f′(λ′z), where λ maximises F = Σ w f(λ′z) for the concave f(u) = (1 − (1
 * − γu)^(1 + 1/γ))/(γ + 1). That is log(1 + u) at γ = −1, and 1 − exp(−u) at γ = 0. The statistic
 * rises with the maximum, so one solver serves the whole family.
 *
 * @param signed whether weights may be negative; only for γ = 1
 */
public record CressieRead(double gamma, boolean signed) implements Serializable {
  public static final CressieRead LIKELIHOOD = of(-1);
  public static final CressieRead EUCLIDEAN = new CressieRead(1, true);

  /** Keeps the Newton step defined where a weight has reached 0. */
  private static final double LEAST_CURVATURE = 1e-30;

  public static CressieRead of(double gamma) {
    return new CressieRead(gamma, false);
  }

  /** The statistic for finite values having mean 0: +∞ outside the hull, NaN if not found. */
  public double statistic(Values z) {
    if (z.dimension() > 1 || signed) {
      return statistic(VectorSolver.solve(z, this).dual(), z.weight());
    }
    if (gamma == -1) {
      return z.likelihood().statistic();
    }
    return z.isOneSided()
        ? Double.POSITIVE_INFINITY
        : statistic(scalarDual(z.times(z.unitScales())), z.weight());
  }

  /** The statistic that goes with the maximum of F on a total weight W. */
  double statistic(double dual, double weight) {
    if (gamma == -1 || !Double.isFinite(dual)) {
      return 2 * dual;
    }
    double logMeanWeight = Math.log1p(-Math.min(1, (gamma + 1) * dual / weight));
    return gamma == 0
        ? -2 * weight * logMeanWeight
        : 2 * weight * Math.expm1(-gamma * logMeanWeight) / (gamma * (gamma + 1));
  }

  /**
   * f(u); −∞ where it is not defined.
   *
   * @param share the row's share ε of the weight. No optimum has 1 + u &lt; ε, so the logarithm
   *     continues there as its Taylor polynomial of degree 4, which lets Newton start anywhere.
   */
  double value(double u, double share) {
    if (gamma == -1) {
      double h = (1 + u) / share - 1;
      return h >= 0 ? Math.log1p(u) : Math.log(share) + h * (1 - h * (0.5 - h * (1 / 3.0 - h / 4)));
    }
    if (signed) {
      return u * (1 - u / 2);
    }
    if (gamma * u >= 1) {
      return gamma > 0 ? 1 / (gamma + 1) : Double.NEGATIVE_INFINITY;
    }
    return -Math.expm1((gamma + 1) * logWeight(u)) / (gamma + 1);
  }

  /** f′(u), to which the row's weight is proportional. */
  double slope(double u, double share) {
    if (gamma == -1) {
      double h = (1 + u) / share - 1;
      return h >= 0 ? 1 / (1 + u) : (1 - h * (1 - h * (1 - h))) / share;
    }
    if (signed) {
      return 1 - u;
    }
    if (gamma * u >= 1) {
      return gamma > 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.exp(logWeight(u));
  }

  /** −f″(u). */
  double curvature(double u, double share) {
    if (gamma == -1) {
      double h = (1 + u) / share - 1;
      return h >= 0 ? 1 / ((1 + u) * (1 + u)) : (1 - h * (2 - 3 * h)) / (share * share);
    }
    if (signed) {
      return 1;
    }
    return Math.max(LEAST_CURVATURE, gamma * u >= 1 ? 0 : slope(u, share) / (1 - gamma * u));
  }

  private double logWeight(double u) {
    return gamma == 0 ? -u : Math.log1p(-gamma * u) / gamma;
  }

  /** In one dimension a bracketed search holds right up to the edge of the hull. */
  private double scalarDual(Values values) {
    double[] z = values.column(0);
    double mean = values.mean()[0];
    if (mean == 0) {
      return 0;
    }
    double sign = Math.signum(mean);
    double lambda =
        Crossing.find(
            t -> {
              double[] pull = Arrays.stream(z).map(v -> v * slope(t * v, 0)).toArray();
              double size = values.average(i -> Math.abs(pull[i]));
              return Double.isFinite(size)
                  ? -sign * values.average(i -> pull[i]) / size
                  : Double.POSITIVE_INFINITY;
            },
            0,
            Math.abs(mean) / values.average(i -> z[i] * z[i]),
            sign * Double.MAX_VALUE);
    return Math.max(0, values.weight() * values.average(i -> value(lambda * z[i], 0)));
  }
}
