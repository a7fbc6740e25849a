package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.util.MathArrays;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The values of several estimating equations at one hypothesis: a column for each equation, and a
 * positive frequency for each row. Arrays are shared, and nobody may change them.
 */
public final class Values {
  /** A principal axis with less than this share of the largest variance is rounding error. */
  private static final double FLAT = 1e-14;

  private final double[][] columns;
  private final double[] weights;
  private final double weight;

  private Values(double[][] columns, double[] weights) {
    this.columns = columns;
    this.weights = weights;
    this.weight = Arrays.stream(weights).sum();
  }

  /** One equation. */
  public static Values of(double[] column, double @Nullable [] weights) {
    return of(new double[][] {column}, weights);
  }

  /** Leaves out the rows of weight 0. Without weights each row counts once. */
  public static Values of(double[][] columns, double @Nullable [] weights) {
    double[] all = weights == null ? ones(columns[0].length) : weights;
    for (double[] column : columns) {
      Checks.sameLength(column.length, "values", all.length);
    }
    int[] kept = IntStream.range(0, all.length).filter(i -> all[i] > 0).toArray();
    if (kept.length == all.length) {
      return new Values(columns, all);
    }
    return new Values(
        Matrices.of(columns.length, j -> ArraySample.gather(columns[j], kept)),
        ArraySample.gather(all, kept));
  }

  /** A copy of a user's array, which is refused unless it is finite. */
  public static double[] finiteCopy(String name, double[] values) {
    double[] copy = values.clone();
    for (double value : copy) {
      Checks.require(Double.isFinite(value), name, value, "finite");
    }
    return copy;
  }

  public static double[][] finiteCopy(String name, double[][] columns) {
    return Arrays.stream(columns).map(each -> finiteCopy(name, each)).toArray(double[][]::new);
  }

  /** A copy of a user's weights, which are refused unless each row has one of at least 0. */
  public static double[] weightsCopy(String plural, double[] weights, int rows) {
    Checks.sameLength(weights.length, plural, rows);
    double[] copy = weights.clone();
    for (double each : copy) {
      Checks.nonNegative(plural, each);
    }
    return copy;
  }

  /** The largest absolute value; 0 if there is none. */
  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The power of two that brings the largest absolute value near 1. */
  static double unitScale(double[] values) {
    double largest = largest(values);
    return largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
  }

  public static double[] ones(int count) {
    return filled(count, 1);
  }

  public static double[] filled(int count, double value) {
    double[] values = new double[count];
    Arrays.fill(values, value);
    return values;
  }

  public int dimension() {
    return columns.length;
  }

  public int size() {
    return weights.length;
  }

  /** The total weight. */
  public double weight() {
    return weight;
  }

  double weight(int row) {
    return weights[row];
  }

  double share(int row) {
    return weights[row] / weight;
  }

  double[] column(int equation) {
    return columns[equation];
  }

  /** The likelihood that the first equation has mean 0. */
  ScalarSolver.Solution likelihood() {
    return ScalarSolver.ofMean(ArraySample.of(columns[0], weights), 0);
  }

  public boolean isFinite() {
    return Arrays.stream(columns).allMatch(column -> Double.isFinite(largest(column)));
  }

  /** Whether some equation has values of one sign only, which puts 0 outside the hull. */
  boolean isOneSided() {
    return Arrays.stream(columns)
        .anyMatch(
            z -> Arrays.stream(z).anyMatch(v -> v > 0) != Arrays.stream(z).anyMatch(v -> v < 0));
  }

  /** The weighted mean over the rows of {@code term}. */
  double average(IntToDoubleFunction term) {
    double total = 0;
    for (int from = 0; from < size(); from += ArraySample.BLOCK) {
      double block = 0;
      for (int i = from, end = Math.min(size(), from + ArraySample.BLOCK); i < end; i++) {
        block += weights[i] * term.applyAsDouble(i);
      }
      total += block;
    }
    return total / weight;
  }

  /** Each column's mean. Counting from its first value keeps a constant column's exact. */
  public double[] mean() {
    return Arrays.stream(columns)
        .mapToDouble(z -> z.length == 0 ? Double.NaN : z[0] + average(i -> z[i] - z[0]))
        .toArray();
  }

  /** Σⱼ coefficientⱼ · columnⱼ. */
  double[] combination(double[] coefficients) {
    return Matrices.combination(columns, coefficients);
  }

  /** Σ w · factor · z for each column. */
  double[] sums(double[] factors) {
    return Arrays.stream(columns)
        .mapToDouble(z -> weight * average(i -> factors[i] * z[i]))
        .toArray();
  }

  /** The matrix Σ w · factor · zz′. */
  double[][] products(double[] factors) {
    double[][] products = new double[dimension()][dimension()];
    for (int j = 0; j < dimension(); j++) {
      for (int k = 0; k <= j; k++) {
        double[] one = columns[j];
        double[] other = columns[k];
        products[j][k] = weight * average(i -> factors[i] * one[i] * other[i]);
        products[k][j] = products[j][k];
      }
    }
    return products;
  }

  /** (these − earlier)/step. */
  Values slopeFrom(Values earlier, double step) {
    double[][] slopes = new double[dimension()][size()];
    for (int j = 0; j < slopes.length; j++) {
      for (int i = 0; i < size(); i++) {
        slopes[j][i] = (columns[j][i] - earlier.columns[j][i]) / step;
      }
    }
    return new Values(slopes, weights);
  }

  public Values minus(double[] point) {
    return new Values(Matrices.of(dimension(), j -> Matrices.minus(columns[j], point[j])), weights);
  }

  Values times(double[] factors) {
    return new Values(
        Matrices.of(dimension(), j -> MathArrays.scale(factors[j], columns[j])), weights);
  }

  /** Each column's largest absolute value. */
  double[] sizes() {
    return Arrays.stream(columns).mapToDouble(Values::largest).toArray();
  }

  /** For each column, the power of two that brings it near 1. */
  double[] unitScales() {
    return Arrays.stream(columns).mapToDouble(Values::unitScale).toArray();
  }

  /** The indexes of a largest set of independent equations. */
  int[] independent() {
    return Matrices.independent(columns);
  }

  Values select(int[] equations) {
    return new Values(Matrices.of(equations.length, k -> columns[equations[k]]), weights);
  }

  /** These values and one more row, of weight 1, for each multiple of their mean. */
  public Values plusMultiplesOfMean(double[] multiples) {
    if (multiples.length == 0) {
      return this;
    }
    double[] mean = mean();
    IntFunction<double[]> longer =
        j -> MathArrays.concatenate(columns[j], MathArrays.scale(mean[j], multiples));
    return new Values(
        Matrices.of(dimension(), longer), MathArrays.concatenate(weights, ones(multiples.length)));
  }

  public Values resampled(UniformRandomProvider random) {
    return of(columns, Bootstrap.counts(size(), weights, random));
  }

  /** √(z̄′Σ⁻¹z̄), where Σ is the covariance with divisor n. */
  public double standardisedLength() {
    return Math.sqrt(Arrays.stream(whitened().mean()).map(mean -> mean * mean).sum());
  }

  /** Combinations of the columns, not centred, with unit covariance: as many as its rank. */
  public Values whitened() {
    return whitened(minus(mean()).unitScales());
  }

  /** As {@link #whitened()}, along the principal axes of the columns times {@code scales}. */
  Values whitened(double[] scales) {
    Values scaled = times(scales);

    double[][] covariance = scaled.minus(scaled.mean()).products(filled(size(), 1 / weight));
    EigenDecompositionSymmetric axes =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(covariance));
    double[] variances = axes.getEigenvalues();
    return new Values(
        IntStream.range(0, dimension())
            .filter(j -> variances[j] > FLAT * largest(variances))
            .mapToObj(j -> axes.getEigenvector(j).mapDivide(Math.sqrt(variances[j])).toArray())
            .map(scaled::combination)
            .toArray(double[][]::new),
        weights);
  }
}
