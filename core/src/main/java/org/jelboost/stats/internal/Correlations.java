package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The correlations of two numeric columns and their pseudo-values, in O(n log n) time. */
public final class Correlations {
  static final String CONSTANT = "a constant column has no correlation";

  private final CompleteRows rows;
  private final double n;
  private final Ranks x;
  private final Ranks y;

  private Correlations(CompleteRows rows) {
    this.rows = rows;
    n = rows.cases();
    x = Ranks.of(rows.column(0), rows.counts());
    y = Ranks.of(rows.column(1), rows.counts());
  }

  /** Pearson's correlation of the average ranks. */
  public static Jackknifed spearman(CompleteRows rows) {
    return unlessConstant(rows, 2, Correlations::spearman);
  }

  /** 3(C + n)/n³, where C is the sum of the products of the two columns' sign sums. */
  public static Jackknifed spearmanAsPublished(CompleteRows rows) {
    return unlessConstant(rows, 2, Correlations::spearmanAsPublished);
  }

  /** Kendall's tau-a. */
  public static Jackknifed kendall(CompleteRows rows) {
    return unlessConstant(rows, 2, Correlations::kendall);
  }

  /** The Gini correlation of the first column's values with the second's ranks. */
  public static Jackknifed gini(CompleteRows rows) {
    return unlessConstant(rows, 1, Correlations::gini);
  }

  private Jackknifed spearman() {
    double[] r = x.signSums();
    double[] s = y.signSums();
    double squaresOfX = productSum(r, r);
    double squaresOfY = productSum(s, s);
    double norm = Math.sqrt(squaresOfX * squaresOfY);
    double value = clamped(productSum(r, s) / norm);
    if (isOneRowFromConstant(x) || isOneRowFromConstant(y)) {
      return Jackknifed.refused(rows, value, "deleting one row makes a column constant");
    }
    double[] lost = productsLost(r, s);
    double[] lostOfX = squaresLost(x, squaresOfX);
    double[] lostOfY = squaresLost(y, squaresOfY);
    // The fall in rho comes from what a deletion loses, as a difference of two rhos would cancel.
    IntToDoubleFunction fall =
        i -> {
          double share = lostOfX[i] + lostOfY[i] - lostOfX[i] * lostOfY[i];
          double root = Math.sqrt(1 - share);
          return (lost[i] / norm - value * share / (1 + root)) / root;
        };
    return Jackknifed.of(
        rows, value, Vectors.of(r.length, i -> value + (n - 1) * fall.applyAsDouble(i)));
  }

  private Jackknifed spearmanAsPublished() {
    double[] r = x.signSums();
    double[] s = y.signSums();
    double products = productSum(r, s);
    double[] lost = productsLost(r, s);
    double value = 3 * (products + n) / (n * n * n);
    return Jackknifed.of(
        rows,
        value,
        Vectors.of(
            r.length, i -> n * value - 3 * (products - lost[i] + n - 1) / (n - 1) / (n - 1)));
  }

  private Jackknifed kendall() {
    double[] pseudoValues = PairMeans.pseudoValues(x.concordances(y), rows.counts());
    return Jackknifed.of(rows, clamped(Vectors.mean(pseudoValues, rows.counts())), pseudoValues);
  }

  private Jackknifed gini() {
    // Counting from the median keeps a large offset from cancelling.
    double[] values = rows.column(0);
    double median = values[x.rowAt(values.length / 2)];
    double[] signs = y.signSums();
    double[] others = y.signSums(row -> values[row] - median);
    double[] sums = Vectors.of(values.length, i -> (values[i] - median) * signs[i] - others[i]);
    return Jackknifed.ofRatio(
        rows,
        PairMeans.pseudoValues(sums, rows.counts()),
        PairMeans.pseudoValues(Distances.onLine(x).sums(), rows.counts()));
  }

  private static Jackknifed unlessConstant(
      CompleteRows rows, int columns, Function<Correlations, Jackknifed> correlation) {
    if (rows.cases() < 2) {
      return Jackknifed.refused(rows, Double.NaN, Jackknifed.TOO_FEW_ROWS);
    }
    return IntStream.range(0, columns).anyMatch(column -> Vectors.isConstant(rows.column(column)))
        ? Jackknifed.refused(rows, Double.NaN, CONSTANT)
        : correlation.apply(new Correlations(rows));
  }

  private double productSum(double[] r, double[] s) {
    return Vectors.sum(r.length, i -> rows.counts()[i] * r[i] * s[i]);
  }

  /** How much Σ rs falls when a row is deleted and the others are ranked again. */
  private double[] productsLost(double[] r, double[] s) {
    double[] alongX = x.signSums(row -> s[row]);
    double[] alongY = y.signSums(row -> r[row]);
    double[] concordances = x.concordances(y);
    return Vectors.of(r.length, i -> r[i] * s[i] - alongX[i] - alongY[i] - concordances[i]);
  }

  /** The share by which Σ r² falls when a row is deleted, which depends on the size of its tie. */
  private double[] squaresLost(Ranks ranks, double squares) {
    double[] sizes = ranks.groupSizes();
    return Vectors.of(
        rows.size(),
        row -> (n - sizes[ranks.groupOf(row)]) * (n + sizes[ranks.groupOf(row)] - 1) / squares);
  }

  private static boolean isOneRowFromConstant(Ranks ranks) {
    return ranks.groupCount() == 2 && Arrays.stream(ranks.groupSizes()).anyMatch(size -> size == 1);
  }

  private static double clamped(double correlation) {
    return Math.max(-1, Math.min(1, correlation));
  }
}
