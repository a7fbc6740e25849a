package org.jelboost.stats.critical;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * Published upper critical values, by significance level α and sample sizes. For a test that is
 * symmetric in two sizes, enter both orders. Instances are immutable.
 *
 * <p>Between the cells a polynomial is fitted with Gaussian weights, in the sizes and in the normal
 * score of α. Its error is taken as the largest of the residuals' standard error, the change from
 * one degree less, and the table's rounding. That rule is ours: the paper's (18) makes either the
 * table or the draws count for nothing.
 */
public final class CriticalTable {
  private static final int MOST_SIZES = 3;

  /** The default bandwidth reaches this many distinct values of a coordinate. */
  private static final int NEIGHBOURS = 3;

  private record Extrapolation(double intercept, double error) {}

  /** For each cell, the normal score of α, the sizes, and last the critical value. */
  private final List<double[]> cells;

  private final int degree;
  private final double bandwidth;

  private CriticalTable(List<double[]> cells, int degree, double bandwidth) {
    this.cells = cells;
    this.degree = degree;
    this.bandwidth = bandwidth;
  }

  /** A table without cells. */
  public static CriticalTable empty() {
    return new CriticalTable(List.of(), 2, Double.NaN);
  }

  /** Adds the value that the statistic exceeds with probability α, for up to three sizes. */
  public CriticalTable with(double alpha, double value, double... sizes) {
    double[] cell =
        Vectors.join(
            point(alpha, sizes), Values.finiteCopy("a critical value", new double[] {value}));
    return new CriticalTable(
        Stream.concat(cells.stream(), Stream.of(cell)).toList(), degree, bandwidth);
  }

  /** Sets the degree, from 1 to 3. The default is 2, and too few cells lower it. */
  public CriticalTable withDegree(int newDegree) {
    return new CriticalTable(cells, Checks.between("the degree", newDegree, 1, 3), bandwidth);
  }

  /** Sets the bandwidth for the sizes. The default is the distance to the third nearest size. */
  public CriticalTable withBandwidth(double newBandwidth) {
    return new CriticalTable(cells, degree, Checks.positive("the bandwidth", newBandwidth));
  }

  Prior priorAt(double alpha, double[] sizes) {
    double[] target = point(alpha, sizes);
    double[][] offsets = new double[target.length][];
    boolean outside = false;
    for (int axis = 0; axis < target.length; axis++) {
      double[] gaps = Matrices.minus(column(axis), target[axis]);
      boolean oneSided =
          Arrays.stream(gaps).allMatch(gap -> gap > 0)
              || Arrays.stream(gaps).allMatch(gap -> gap < 0);
      if (oneSided && distinct(gaps).length < 2) {
        return Prior.flat("the table does not reach this level or these sizes, and was not used");
      }
      outside |= oneSided;
      double width = axis > 0 && !Double.isNaN(bandwidth) ? bandwidth : reach(gaps);
      offsets[axis] = Vectors.of(gaps.length, cell -> gaps[cell] / width);
    }
    return priorFrom(offsets, outside ? List.of("the table was extrapolated") : List.of());
  }

  private Prior priorFrom(double[][] offsets, List<String> warnings) {
    double[] values = column(offsets.length);
    double rounding = Arrays.stream(values).map(CriticalTable::rounding).min().orElseThrow();
    for (int tried = degree; tried >= 1; tried--) {
      Optional<Extrapolation> fit = fit(offsets, values, tried);
      Optional<Extrapolation> lower = fit(offsets, values, tried - 1);
      if (fit.isPresent() && lower.isPresent()) {
        double change = Math.abs(fit.get().intercept - lower.get().intercept);
        return new Prior(
            fit.get().intercept, Math.max(rounding, Math.max(change, fit.get().error)), warnings);
      }
    }
    return Prior.flat("the table has too few cells, and was not used");
  }

  private static Optional<Extrapolation> fit(double[][] offsets, double[] values, int degree) {
    int n = values.length;
    double[] roots =
        Vectors.of(
            n, i -> Math.exp(-Vectors.sum(offsets.length, a -> offsets[a][i] * offsets[a][i]) / 4));
    double[][] columns = monomials(offsets, 0, degree, roots).toArray(double[][]::new);
    if (columns.length >= n || Matrices.independent(columns).length < columns.length) {
      return Optional.empty();
    }
    double[] target = Matrices.times(roots, values);
    double[] k = Matrices.times(roots, roots);
    double total = Arrays.stream(k).sum();
    return Matrices.leastSquares(columns, target)
        .map(
            coefficients -> {
              double[] residuals =
                  Matrices.step(target, -1, Matrices.combination(columns, coefficients));
              double variance = Vectors.dot(residuals, residuals) / total;
              return new Extrapolation(
                  coefficients[0], Math.sqrt(variance * Vectors.dot(k, k)) / total);
            });
  }

  /**
   * The factor times each product of powers, from {@code axis} on, that the cells can tell apart.
   */
  private static List<double[]> monomials(
      double[][] offsets, int axis, int degree, double[] factor) {
    if (axis == offsets.length) {
      return List.of(factor);
    }
    List<double[]> all = new ArrayList<>();
    double[] term = factor;
    for (int power = 0; power <= Math.min(degree, distinct(offsets[axis]).length - 1); power++) {
      all.addAll(monomials(offsets, axis + 1, degree - power, term));
      term = Matrices.times(term, offsets[axis]);
    }
    return all;
  }

  private static double reach(double[] gaps) {
    double[] distances = Arrays.stream(distinct(gaps)).map(Math::abs).sorted().toArray();
    return Math.max(Double.MIN_NORMAL, distances[Math.min(NEIGHBOURS, distances.length) - 1]);
  }

  private static double[] distinct(double[] values) {
    return Arrays.stream(values).distinct().toArray();
  }

  /** Half a unit of the last decimal. */
  private static double rounding(double value) {
    return Math.pow(10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale())) / 2;
  }

  private double[] column(int index) {
    return cells.stream().mapToDouble(cell -> cell[index]).toArray();
  }

  private double[] point(double alpha, double[] sizes) {
    Checks.between("the number of sizes", sizes.length, 0, MOST_SIZES);
    int wanted = cells.isEmpty() ? sizes.length : cells.get(0).length - 2;
    Checks.exactly("the number of sizes", sizes.length, wanted);
    double score = Math.sqrt(2) * InverseErfc.value(2 * Checks.insideUnit("alpha", alpha));
    return Vectors.join(new double[] {score}, Values.finiteCopy("a size", sizes));
  }
}
