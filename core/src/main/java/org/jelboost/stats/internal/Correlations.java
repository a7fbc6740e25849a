package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Buckets;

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
      return Jackknifed.refused(
          rows,
          value,
          "deleting one %s makes a column constant"
              .formatted(rows.sampling().design().hasGroups() ? "group" : "row"));
    }
    double[] lost = productsLost(r, s);
    double[] tiesOfX = x.tieSizes();
    double[] tiesOfY = y.tieSizes();
    double[] pseudoValues = new double[r.length];
    // The fall in rho comes from what a deletion loses, as a difference of two rhos would cancel.
    for (int i = 0; i < r.length; i++) {
      double lostOfX = squaresLost(tiesOfX[i]) / squaresOfX;
      double lostOfY = squaresLost(tiesOfY[i]) / squaresOfY;
      double share = lostOfX + lostOfY - lostOfX * lostOfY;
      double root = Math.sqrt(1 - share);
      pseudoValues[i] = value + (n - 1) * ((lost[i] / norm - value * share / (1 + root)) / root);
    }
    return Jackknifed.of(rows, value, pseudoValues);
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
    double[] pseudoValues =
        PairMeans.pseudoValues(concordances(), rows, kernel(Correlations::concordances));
    return Jackknifed.of(rows, clamped(Vectors.mean(pseudoValues, rows.counts())), pseudoValues);
  }

  private Jackknifed gini() {
    Distances distances = new LineDistances(x);
    return Jackknifed.ofRatio(
        rows,
        PairMeans.pseudoValues(signedGaps(), rows, kernel(Correlations::signedGaps)),
        PairMeans.pseudoValues(distances.sums(), rows, distances::sumsWithin));
  }

  private double[] concordances() {
    return x.concordances(y);
  }

  /** Σⱼ (xᵢ − xⱼ) sgn(yᵢ − yⱼ) for each row i. */
  private double[] signedGaps() {
    // Counting from the median keeps a large offset from cancelling.
    double[] values = Matrices.minus(rows.column(0), x.valueAt(rows.size() / 2));
    return Matrices.step(Matrices.times(values, y.signSums()), -1, y.signSums(values));
  }

  /** The kernel whose sums over any rows are these. */
  private PairMeans.Kernel kernel(Function<Correlations, double[]> rowSums) {
    CompleteRows all = new CompleteRows(rows.columns(), rows.counts(), List.of());
    return (parts, partCount) -> {
      double[] sums = new double[parts.length];
      Buckets members = Buckets.of(parts, partCount);
      for (int part = 0; part < partCount; part++) {
        int[] own = members.get(part);
        double[] within =
            own.length == 1 ? new double[1] : rowSums.apply(new Correlations(all.select(own)));
        for (int i = 0; i < own.length; i++) {
          sums[own[i]] = within[i];
        }
      }
      return sums;
    };
  }

  private static Jackknifed unlessConstant(
      CompleteRows rows, int columns, Function<Correlations, Jackknifed> correlation) {
    if (rows.units() < 2) {
      return Jackknifed.refused(rows, Double.NaN, Jackknifed.refusalFor(rows));
    }
    return IntStream.range(0, columns).anyMatch(column -> Vectors.isConstant(rows.column(column)))
        ? Jackknifed.refused(rows, Double.NaN, CONSTANT)
        : correlation.apply(new Correlations(rows));
  }

  private double productSum(double[] r, double[] s) {
    double[] counts = rows.counts();
    return Vectors.isConstant(counts)
        ? counts[0] * Vectors.dot(r, s)
        : Vectors.dot(Matrices.times(r, s), counts);
  }

  /** How much Σ rs falls when a row is deleted and the others are ranked again. */
  private double[] productsLost(double[] r, double[] s) {
    double[] alongX = x.signSums(s);
    double[] alongY = y.signSums(r);
    double[] lost = x.concordances(y, s);
    for (int i = 0; i < lost.length; i++) {
      lost[i] = r[i] * s[i] - alongX[i] - alongY[i] - lost[i];
    }
    return lost;
  }

  /** How much Σ r² falls when a row is deleted, which depends on the size of its tie. */
  private double squaresLost(double tie) {
    return (n - tie) * (n + tie - 1);
  }

  private boolean isOneRowFromConstant(Ranks ranks) {
    return ranks.groupCount() == 2
        && Arrays.stream(rows.sampling().unitsIn(ranks)).anyMatch(size -> size == 1);
  }

  private static double clamped(double correlation) {
    return Math.max(-1, Math.min(1, correlation));
  }
}
