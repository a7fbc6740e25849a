package org.jelboost.el.internal;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Equations that are linear in the parameters, so that sums over rows can be taken in advance.
 *
 * @param slopes by how much the values fall for each unit of a parameter
 */
public record LinearEquations(Function<double[], double[][]> values, IntFunction<double[][]> slopes)
    implements Function<double[], double[][]> {
  /** xⱼ − θⱼ for each column. */
  public static LinearEquations ofMeans(double[][] columns) {
    int rows = columns[0].length;
    return new LinearEquations(
        theta -> Matrices.of(columns.length, r -> Matrices.minus(columns[r], theta[r])),
        j -> Matrices.of(columns.length, r -> r == j ? Values.ones(rows) : new double[rows]));
  }

  /** Each instrument times the residual y − x′θ. */
  public static LinearEquations ofRegression(
      double[] y, double[][] design, double[][] instruments) {
    Function<double[], double[][]> products =
        column -> Matrices.of(instruments.length, r -> Matrices.times(instruments[r], column));
    return new LinearEquations(
        theta -> products.apply(Matrices.step(y, -1, Matrices.combination(design, theta))),
        j -> products.apply(design[j]));
  }

  @Override
  public double[][] apply(double[] theta) {
    return values.apply(theta);
  }

  /** The equations after a linear map of their rows, expanded about {@code origin}. */
  public LinearEquations reduced(UnaryOperator<double[][]> map, double[] origin) {
    double[][] base = map.apply(apply(origin));
    double[][][] falls =
        IntStream.range(0, origin.length).mapToObj(slopes).map(map).toArray(double[][][]::new);
    return new LinearEquations(
        theta -> {
          double[][] moved = base.clone();
          for (int j = 0; j < origin.length; j++) {
            for (int r = 0; r < moved.length; r++) {
              moved[r] = Matrices.step(moved[r], origin[j] - theta[j], falls[j][r]);
            }
          }
          return moved;
        },
        j -> falls[j]);
  }
}
