package org.jelboost.el;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Empirical likelihood from its definition, by halving intervals. It shares no code with core. */
public final class BruteForce {
  private static final int HALVINGS = 60;
  private static final double ROUNDING = 1e-12;

  private BruteForce() {}

  /** The last point on the way from {@code inside} to {@code outside} at which a claim holds. */
  public static double edge(DoublePredicate holds, double inside, double outside) {
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Where a function that falls and then rises is least. */
  public static double leastAt(DoubleUnaryOperator f, double low, double high) {
    double step = 1e-5 * (high - low);
    return edge(x -> f.applyAsDouble(x - step) > f.applyAsDouble(x + step), low, high);
  }

  /** The least value of a function that falls and then rises. */
  public static double least(DoubleUnaryOperator f, double low, double high) {
    return f.applyAsDouble(leastAt(f, low, high));
  }

  /**
   * −2 log R for the mean of g being 0, which is the greatest 2 Σ log(1 + λg).
   *
   * @param unseen further values that may be given probability, and so only limit λ
   */
  public static double statistic(double[] g, double... unseen) {
    if (Math.abs(Arrays.stream(g).sum()) < ROUNDING) {
      return 0;
    }
    double lambda = multiplier(g, unseen);
    return Double.isNaN(lambda)
        ? Double.POSITIVE_INFINITY
        : 2 * Arrays.stream(g).map(each -> Math.log1p(lambda * each)).sum();
  }

  /** −2 log R for the mean of x. */
  public static double ofMean(double[] x, double mean) {
    return statistic(Examples.minus(x, mean));
  }

  /**
   * −2 log R for any smooth function of the probabilities of n rows. The function is replaced by
   * its tangent, which makes it a mean, until the probabilities stand still.
   */
  public static double ofFunctional(int n, ToDoubleFunction<double[]> functional, double value) {
    double[] p = DoubleStream.generate(() -> 1.0 / n).limit(n).toArray();
    for (int pass = 0; pass < 60; pass++) {
      double gap = functional.applyAsDouble(p) - value;
      double[] g = IntStream.range(0, n).mapToDouble(i -> gap + slope(functional, p, i)).toArray();
      double lambda = multiplier(g);
      Arrays.setAll(p, i -> (p[i] + 1 / (n * (1 + lambda * g[i]))) / 2);
    }
    return -2 * Arrays.stream(p).map(each -> Math.log(n * each)).sum();
  }

  /** The derivative of a function of the probabilities as they move towards one row. */
  public static double slope(ToDoubleFunction<double[]> functional, double[] p, int row) {
    DoubleUnaryOperator moved =
        step ->
            functional.applyAsDouble(
                IntStream.range(0, p.length)
                    .mapToDouble(i -> (1 - step) * p[i] + (i == row ? step : 0))
                    .toArray());
    return (moved.applyAsDouble(1e-5) - moved.applyAsDouble(-1e-5)) / 2e-5;
  }

  /** The limit of a 95% interval that lies between a point inside it and {@code furthest}. */
  public static double limit(DoubleUnaryOperator statistic, double inside, double furthest) {
    return edge(value -> statistic.applyAsDouble(value) <= Examples.CRITICAL, inside, furthest);
  }

  /** The λ at which Σ g / (1 + λg) is 0, or the nearest allowed; NaN if 0 is outside the hull. */
  private static double multiplier(double[] g, double... unseen) {
    var all = DoubleStream.concat(Arrays.stream(g), Arrays.stream(unseen)).summaryStatistics();
    if (all.getMin() > -ROUNDING || all.getMax() < ROUNDING) {
      return Double.NaN;
    }
    return edge(
        lambda -> Arrays.stream(g).map(each -> each / (1 + lambda * each)).sum() > 0,
        -1 / all.getMax(),
        -1 / all.getMin());
  }
}
