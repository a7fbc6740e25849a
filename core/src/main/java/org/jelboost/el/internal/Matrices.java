package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RRQRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** Linear algebra on arrays of columns. */
public final class Matrices {
  /** A column that the others give to within this share of its size depends on them. */
  private static final double DEPENDENT = 1e-11;

  private Matrices() {}

  /** The coefficients that bring the columns nearest to the target; empty if they are singular. */
  public static Optional<double[]> leastSquares(double[][] columns, double[] target) {
    if (target.length < columns.length) {
      return Optional.empty();
    }
    double[] scales = Arrays.stream(columns).mapToDouble(Values::unitScale).toArray();
    DecompositionSolver solver = new QRDecomposition(ofColumns(columns, scales)).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] solution = solver.solve(new ArrayRealVector(target, false)).toArray();
    Arrays.setAll(solution, j -> solution[j] * scales[j]);
    return Optional.of(solution).filter(found -> Double.isFinite(Values.largest(found)));
  }

  /** The indexes of a largest set of independent columns, ascending, by pivoted QR. */
  public static int[] independent(double[][] columns) {
    return independent(columns, DEPENDENT);
  }

  static int[] independent(double[][] columns, double tolerance) {
    double[] scales = Arrays.stream(columns).mapToDouble(Values::unitScale).toArray();
    RRQRDecomposition qr = new RRQRDecomposition(ofColumns(columns, scales));
    RealMatrix r = qr.getR();
    double least = tolerance * Math.abs(r.getEntry(0, 0));
    return IntStream.range(0, Math.min(columns.length, columns[0].length))
        .takeWhile(k -> Math.abs(r.getEntry(k, k)) > least)
        .map(k -> qr.getP().getColumnVector(k).getMaxIndex())
        .sorted()
        .toArray();
  }

  /** The inverse of a square matrix; empty if it is singular. */
  static Optional<RealMatrix> inverse(RealMatrix matrix) {
    DecompositionSolver solver = new QRDecomposition(matrix).getSolver();
    return solver.isNonSingular()
        ? Optional.of(solver.getInverse()).filter(inverse -> Double.isFinite(inverse.getNorm1()))
        : Optional.empty();
  }

  /** The columns numbered 0 to {@code count} − 1. */
  public static double[][] of(int count, IntFunction<double[]> column) {
    return IntStream.range(0, count).mapToObj(column).toArray(double[][]::new);
  }

  public static double[][] identity(int size) {
    return MatrixUtils.createRealIdentityMatrix(size).getData();
  }

  /** Σⱼ coefficientⱼ · columnⱼ. */
  public static double[] combination(double[][] columns, double[] coefficients) {
    double[] sum = new double[columns[0].length];
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += coefficients[j] * column[i];
      }
    }
    return sum;
  }

  public static double[] minus(double[] values, double shift) {
    double[] shifted = new double[values.length];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = values[i] - shift;
    }
    return shifted;
  }

  /** The products, entry by entry. */
  public static double[] times(double[] one, double[] other) {
    return MathArrays.ebeMultiply(one, other);
  }

  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** start + length · direction. */
  public static double[] step(double[] start, double length, double[] direction) {
    double[] end = new double[start.length];
    for (int i = 0; i < end.length; i++) {
      end[i] = start[i] + length * direction[i];
    }
    return end;
  }

  private static RealMatrix ofColumns(double[][] columns, double[] scales) {
    double[][] rows = new double[columns[0].length][columns.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = columns[j][i] * scales[j];
      }
    }
    return new Array2DRowRealMatrix(rows, false);
  }
}
