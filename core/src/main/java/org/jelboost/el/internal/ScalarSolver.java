package org.jelboost.el.internal;

import java.util.List;
import org.jelboost.el.internal.Sample.Moments;
import org.jelboost.el.internal.Sample.Sums;

/**
 * The empirical likelihood that terms z have mean 0: ℓ = 2 max Σ w log(1 + λz), over the λ that
 * keep 1 + λz positive for every term and not negative for every phantom.
 *
 * <p>The slope Σ w z/(1 + λz) falls with λ. Its root is found by Halley's method inside a bracket.
 * No tolerance carries the units of the data.
 */
public final class ScalarSolver {
  private static final int MAX_PASSES = 200;
  private static final double TOLERANCE = 1e-16;

  /**
   * The statistic ℓ and its multiplier λ. A term's probability is w / (W(1 + λz)), W being the
   * total weight. The statistic is +∞ outside the hull, and NaN if the search gave up.
   */
  public record Solution(double statistic, double multiplier, int passes) {}

  private final List<Terms> groups;

  /** A power of two that brings the largest |z| near 1: exact, and no power overflows. */
  private final double rescale;

  private final double leastWeight;
  private final boolean allZero;

  /** The multipliers at which a phantom's constraint binds; infinite if none does. */
  private final double lowCap;

  private final double highCap;

  /** Bounds on the root, from no probability exceeding 1. */
  private double below;

  private double above;

  private ScalarSolver(List<Terms> groups) {
    double weight = 0;
    double lightest = 1;
    double min = 0;
    double max = 0;
    double lowPhantom = 0;
    double highPhantom = 0;
    for (Terms terms : groups) {
      Moments moments = terms.sample().moments();
      weight += moments.weight();
      lightest = Math.min(lightest, moments.leastWeight());
      min = Math.min(min, terms.z(moments.min()));
      max = Math.max(max, terms.z(moments.max()));
      lowPhantom = Math.min(lowPhantom, terms.z(terms.lowPhantom()));
      highPhantom = Math.max(highPhantom, terms.z(terms.highPhantom()));
    }
    this.groups = groups;
    leastWeight = lightest;
    allZero = min == max;
    rescale = Math.scalb(1.0, -Math.getExponent(Math.max(-min, max)));
    lowCap = -pole(highPhantom);
    highCap = pole(lowPhantom);
    below = max == 0 ? Double.NEGATIVE_INFINITY : (lightest / weight - 1) * pole(max);
    above = min == 0 ? Double.POSITIVE_INFINITY : (1 - lightest / weight) * pole(min);
  }

  public static Solution solve(List<Terms> groups) {
    return new ScalarSolver(groups).solve();
  }

  /** The plain likelihood that a sample has this mean. */
  public static Solution ofMean(Sample sample, double mean) {
    return solve(List.of(Terms.of(sample, mean, 1)));
  }

  /** The statistic for values that each count once having mean 0. */
  public static double ofZeroMean(double[] values) {
    return ofMean(Sample.of(values, null), 0).statistic();
  }

  private Solution solve() {
    if (allZero) {
      return new Solution(0, 0, 0);
    }
    double lambda = 0;
    for (int pass = 1; pass <= MAX_PASSES; pass++) {
      Sums sums = sums(lambda);
      double slope = sums.first();
      double newton = slope / sums.second();
      if (lambda == (slope > 0 ? highCap : lowCap)) {
        return solution(lambda, 0, 0, pass);
      }
      if (slope * newton <= TOLERANCE * leastWeight) {
        return solution(lambda, newton, slope * newton, pass);
      }
      double next = step(lambda, sums);
      if (Double.isInfinite(next)) {
        return new Solution(Double.POSITIVE_INFINITY, Double.NaN, pass);
      }
      if (next == lambda) {
        return solution(lambda, 0, 0, pass);
      }
      lambda = next;
    }
    return new Solution(Double.NaN, Double.NaN, MAX_PASSES);
  }

  /** Narrows the bracket and picks the next multiplier; infinite if nothing bounds it. */
  private double step(double lambda, Sums sums) {
    double slope = sums.first();
    if (slope > 0) {
      below = lambda;
    } else {
      above = lambda;
    }
    double bound = slope > 0 ? above : below;
    double cap = slope > 0 ? highCap : lowCap;
    if (Double.isInfinite(bound)) {
      return cap;
    }
    double curvature = sums.second() * sums.second() - slope * sums.third();
    double halley = lambda + slope * sums.second() / curvature;
    if (curvature > 0 && halley > Math.max(below, lowCap) && halley < Math.min(above, highCap)) {
      return halley;
    }
    if (halley == lambda) {
      return lambda;
    }
    return cap > below && cap < above ? cap : (below + above) / 2;
  }

  /** The size of the multiplier at which 1 + λz reaches 0. */
  private double pole(double z) {
    return 1 / Math.abs(z * rescale);
  }

  private Sums sums(double lambda) {
    Sums total = Sums.ZERO;
    for (Terms terms : groups) {
      total = total.plus(terms.sample().sums(terms.origin(), terms.scale() * rescale, lambda));
    }
    return total;
  }

  /** The solution after a last Newton {@code step}, which adds {@code gain} to ℓ. */
  private Solution solution(double lambda, double step, double gain, int passes) {
    double logSum = 0;
    for (Terms terms : groups) {
      logSum += terms.sample().logSum(terms.origin(), terms.scale() * rescale, lambda);
    }
    return new Solution(Math.max(0, 2 * logSum + gain), (lambda + step) * rescale, passes);
  }
}
