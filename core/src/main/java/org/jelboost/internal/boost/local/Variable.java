package org.jelboost.internal.boost.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.internal.ensemble.Effect;
import org.jelboost.internal.ensemble.Predictor;

/**
 * A predictor's standardised values z = (x − mean) / spread in the training rows. They are kept as
 * a base value and the listed rows' differences from it, so a sparse column stays sparse.
 */
final class Variable {
  final Predictor predictor;
  private final double base;
  private final int[] rows;
  private final double[] differences;

  /** Weighted sums over all rows: Σ g z, Σ w z and Σ w z². */
  record Moments(double gradient, double first, double second) {}

  private Variable(Predictor predictor, double base, int[] rows, double[] differences) {
    this.predictor = predictor;
    this.base = base;
    this.rows = rows;
    this.differences = differences;
  }

  /**
   * The variable for one predictor of a feature; empty if it is constant.
   *
   * @param allRows 0 to n − 1, for dense variables to share
   */
  static Optional<Variable> of(int feature, int level, Cells cells, int[] allRows) {
    Predictor raw = new Predictor(feature, level, Double.NaN, 1);
    IntStream candidates =
        level == 0
            ? Arrays.stream(allRows)
            : IntStream.range(0, cells.storedCount()).map(cells::storedRow);
    int[] nonZero = candidates.filter(row -> raw.valueOf(cells.get(row)) != 0).toArray();
    boolean dense = nonZero.length > allRows.length / 2;
    int[] rows = dense ? allRows : nonZero;
    double[] values = Arrays.stream(rows).mapToDouble(row -> raw.valueOf(cells.get(row))).toArray();
    int zeros = allRows.length - rows.length;
    double[] present = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    double usual = zeros > 0 || present.length == 0 ? 0 : present[0];
    if (Arrays.stream(present).allMatch(value -> value == usual)) {
      return Optional.empty();
    }
    double mean = Arrays.stream(present).map(value -> value / (present.length + zeros)).sum();
    double spread = spread(present, zeros, mean, allRows.length);
    double origin = dense ? mean : 0;
    Arrays.setAll(values, i -> ((Double.isNaN(values[i]) ? mean : values[i]) - origin) / spread);
    Predictor predictor = new Predictor(feature, level, mean, spread);
    return Optional.of(new Variable(predictor, (origin - mean) / spread, rows, values));
  }

  private static double spread(double[] present, int zeros, double mean, int rowCount) {
    // Dividing by the largest value first keeps the squares from overflowing or vanishing.
    double unit = Arrays.stream(present).map(Math::abs).max().orElseThrow();
    double squares =
        Arrays.stream(present).map(value -> Math.pow(value / unit - mean / unit, 2)).sum();
    return unit * Math.sqrt((squares + zeros * Math.pow(mean / unit, 2)) / rowCount);
  }

  Moments moments(double[] gradients, double[] weights, double gradientSum, double weightSum) {
    double gradient = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < rows.length; i++) {
      double weighted = weights[rows[i]] * differences[i];
      gradient += gradients[rows[i]] * differences[i];
      first += weighted;
      second += weighted * differences[i];
    }
    return new Moments(
        gradient + base * gradientSum,
        first + base * weightSum,
        second + base * (2 * first + base * weightSum));
  }

  /**
   * Adds {@code slope} times the listed differences to {@code outputs}, and returns the rest of
   * slope · z, which is the same for every row.
   */
  double addTo(double[] outputs, double slope) {
    for (int i = 0; i < rows.length; i++) {
      outputs[rows[i]] += slope * differences[i];
    }
    return slope * base;
  }

  /** The effect slope · z. */
  Effect effect(double slope) {
    return new Effect(predictor, slope / predictor.spread());
  }
}
