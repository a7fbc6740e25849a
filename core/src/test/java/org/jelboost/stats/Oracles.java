package org.jelboost.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.BruteForce;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.internal.Vectors;

/**
 * Slow, plain definitions and seeded data, against which the statistics are checked.
 *
 * <p>Figures of eight decimals in the statistics' tests are regression values, unless the test
 * derives them or names a source. A model-written script that is not in the repository printed
 * them, so they show that a result has changed, not that it is right.
 */
public final class Oracles {
  /** The tolerance for figures of eight decimals. */
  public static final double EXAMPLE = 1e-7;

  private Oracles() {}

  /** Multiples of a quarter from a small range, so that many tie. */
  public static double[] tied(UniformRandomProvider random, int count, int levels) {
    return random.ints(count, 0, levels).mapToDouble(level -> level / 4.0).toArray();
  }

  public static double[] without(double[] values, int row) {
    return IntStream.range(0, values.length)
        .filter(i -> i != row)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /** Each value as often as its count says. */
  public static double[] expand(double[] values, double[] counts) {
    return IntStream.range(0, values.length)
        .boxed()
        .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) counts[i]))
        .toArray();
  }

  public static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** nT − (n − 1)T₋ᵢ, by deleting each row of two columns in turn. */
  public static double[] pseudoValues(
      double[] x, double[] y, ToDoubleBiFunction<double[], double[]> statistic) {
    int n = x.length;
    double whole = statistic.applyAsDouble(x, y);
    return Vectors.of(
        n, i -> n * whole - (n - 1) * statistic.applyAsDouble(without(x, i), without(y, i)));
  }

  /** A number for two rows. */
  @FunctionalInterface
  public interface Kernel {
    double of(int i, int j);
  }

  public static double[] rowSums(int n, Kernel kernel) {
    return Vectors.of(n, i -> Vectors.sum(n, j -> i == j ? 0 : kernel.of(i, j)));
  }

  public static double pairMean(int n, Kernel kernel) {
    return Arrays.stream(rowSums(n, kernel)).sum() / n / (n - 1);
  }

  public static void assertClose(double actual, double expected) {
    assertThat(actual).isFinite().isCloseTo(expected, within(EXAMPLE));
  }

  public static void assertClose(double[] actual, double... expected) {
    assertThat(actual).doesNotContain(Double.NaN).containsExactly(expected, within(EXAMPLE));
  }

  public static void assertInterval(Estimate estimate, double lower, double upper) {
    assertClose(new double[] {estimate.lower(), estimate.upper()}, lower, upper);
  }

  /** Derives the jackknife empirical likelihood of a ratio that lies between −2 and 2. */
  public static void assertLikelihoodOfRatio(
      Estimate estimate,
      double[] x,
      double[] y,
      ToDoubleBiFunction<double[], double[]> numerator,
      ToDoubleBiFunction<double[], double[]> denominator) {
    double[] above = pseudoValues(x, y, numerator);
    double[] below = pseudoValues(x, y, denominator);
    DoubleUnaryOperator statistic =
        ratio -> BruteForce.statistic(Vectors.of(x.length, i -> above[i] - ratio * below[i]));
    double centre = Arrays.stream(above).sum() / Arrays.stream(below).sum();
    assertClose(estimate.value(), numerator.applyAsDouble(x, y) / denominator.applyAsDouble(x, y));
    assertClose(estimate.centre(), centre);
    assertClose(estimate.unclippedLower(), BruteForce.limit(statistic, centre, -2));
    assertClose(estimate.unclippedUpper(), BruteForce.limit(statistic, centre, 2));
    assertClose(estimate.statistic(0.3), statistic.applyAsDouble(0.3));
  }

  public static void assertSameNumbers(Estimate actual, Estimate expected) {
    assertThat(actual.status()).isEqualTo(Status.OK);
    assertClose(actual.value(), expected.value());
    assertInterval(actual, expected.lower(), expected.upper());
  }
}
