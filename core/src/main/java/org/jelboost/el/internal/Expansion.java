package org.jelboost.el.internal;

import java.util.Arrays;

/**
 * The term of order 1/n in the distribution of a Cressie-Read statistic: its quantiles are x(1 +
 * b(x)/n) for the χ² quantiles x. The components are the coefficients of the quadratic b(x)/n.
 */
public record Expansion(double constant, double linear, double quadratic) {
  /**
   * The coefficients derived again. Equations (8) to (10) of Liu, Chen and Li (2014) have a wrong
   * fourth cumulant and take S for V; these give b = (3 + x)/2 for Student's t, as they must.
   */
  public static Expansion of(Shape shape, double gamma) {
    double a = gamma + 1;
    double k = shape.kurtosis();
    double s = shape.skewness();
    int d = shape.dimension();
    return scaled(
        shape,
        k / 2 - s / 3,
        a * (3 - 2 * a) * k / 4 + a * (a - 1) * s / 3 + a * a * d * (d + 2) / 4,
        a * a * (3 * shape.vectorSkewness() + 2 * s) / 12);
  }

  /** The coefficients as that paper prints them. */
  public static Expansion asPublished(Shape shape, double gamma) {
    double squared = gamma * gamma;
    double a2 = (gamma + 1) * (gamma + 1);
    double k = shape.kurtosis();
    double s = shape.skewness();
    double v = shape.vectorSkewness();
    int d = shape.dimension();
    return scaled(
        shape,
        (2 - gamma - squared) * k / 4 - (squared + 2 * gamma + 3) * s / 6 + a2 * v / 6,
        (1 - squared) * k / 4
            + (2 * squared + 3 * gamma + 1) * s / 3
            - a2 * v / 3
            + a2 * d * (d + 2) / 4,
        5 * a2 * v / 12);
  }

  private static Expansion scaled(Shape shape, double first, double second, double third) {
    int d = shape.dimension();
    double divisor = shape.size() * d;
    return new Expansion(
        first / divisor, second / (divisor * (d + 2)), third / (divisor * (d + 2) * (d + 4)));
  }

  /** b(x)/n. */
  public double excess(double x) {
    return constant + x * (linear + x * quadratic);
  }

  /** x/(1 + b(x)/n); +∞ if the divisor is not positive. */
  public double scaled(double x) {
    return 1 + excess(x) > 0 ? x / (1 + excess(x)) : Double.POSITIVE_INFINITY;
  }

  /** ∫₀ˣ (1 − P′/2)², where P(x) = x·b(x)/n. */
  public double monotone(double x) {
    double p = 1 - constant / 2;
    double q = -linear * x;
    double r = -1.5 * quadratic * x * x;
    return x * (p * p + p * q + (q * q + 2 * p * r) / 3 + q * r / 2 + r * r / 5);
  }

  /** The x at which {@link #monotone} reaches {@code target}. */
  public double monotoneInverse(double target) {
    return Crossing.find(x -> monotone(x) / target - 1, 0, target, Double.MAX_VALUE);
  }

  /**
   * The Chandra-Mukerjee form of the statistic of {@code values}, at least 0. It equals
   * Bartlett-corrected empirical likelihood up to terms of order n^(−3/2).
   */
  public static double chandraMukerjee(double statistic, Values values, double gamma) {
    Values whitened = values.whitened();
    double n = values.weight();
    double[] u = Arrays.stream(whitened.mean()).map(mean -> Math.sqrt(n) * mean).toArray();
    Values y = whitened.minus(whitened.mean());
    double[] s = y.combination(u);
    double skew = Math.pow(Matrices.dot(u, u), 2);
    double bartlett = 0;
    for (int j = 0; j < y.dimension(); j++) {
      double[] one = y.column(j);
      skew += Math.pow(y.average(i -> s[i] * s[i] * one[i]), 2);
      bartlett += y.average(i -> Math.pow(s[i] * one[i], 2)) / 2;
      for (int k = 0; k < y.dimension(); k++) {
        double[] other = y.column(k);
        bartlett -= Math.pow(y.average(i -> s[i] * one[i] * other[i]), 2) / 3;
      }
    }
    double a = gamma + 1;
    double third = a * y.average(i -> Math.pow(s[i], 3)) / 3;
    double fourth =
        a * (a - 4) * skew / 4 + a * (7 - 2 * a) * y.average(i -> Math.pow(s[i], 4)) / 12;
    return Math.max(0, statistic + third / Math.sqrt(n) - (fourth + bartlett) / n);
  }
}
