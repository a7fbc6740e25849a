package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Sample;

/**
 * The divergence D = E d(X, Y) − ½ E d(X, X′) − ½ E d(Y, Y′) between two samples, for a distance d.
 * It is NaN unless each has two cases.
 */
public final class SampleGap {
  private final CompleteRows rows;
  private final int[] sides;
  private final PairMeans within;

  /** Each row's mean distance to the other sample. */
  private final double[] across;

  private final double meanAcross;

  /** The rows hold the values in their first column, and are of the side 0 or 1. */
  private SampleGap(CompleteRows rows, int[] sides, Function<Ranks, Distances> metric) {
    this.rows = rows;
    this.sides = sides;
    Distances distances = metric.apply(Ranks.of(rows.column(0), rows.counts()));
    double[] own = distances.sumsWithin(sides, 2);
    across = distances.sums();
    within = PairMeans.within(own, rows, sides, 2, distances::sumsWithin);
    for (int row = 0; row < across.length; row++) {
      across[row] = (across[row] - own[row]) / within.size(1 - sides[row]);
    }
    if (rows.sampling().design().hasGroups()) {
      discountSharedGroups(distances);
    }
    meanAcross = Vectors.mean(across, rows.counts());
  }

  /** Leaves out the pairs across the samples that are of one group. */
  private void discountSharedGroups(Distances distances) {
    int[] groups = rows.sampling().design().groups();
    int count = rows.sampling().design().groupNames().size();
    int[] parts =
        IntStream.range(0, sides.length).map(row -> 2 * groups[row] + sides[row]).toArray();
    double[] toKin =
        Matrices.step(
            distances.sumsWithin(groups, count), -1, distances.sumsWithin(parts, 2 * count));
    double[] kin =
        Matrices.step(
            PairMeans.weightsOfParts(groups, count, rows.counts()),
            -1,
            PairMeans.weightsOfParts(parts, 2 * count, rows.counts()));
    double[] sums =
        Vectors.of(sides.length, row -> across[row] - toKin[row] / within.size(1 - sides[row]));
    double[] strangers =
        Vectors.of(sides.length, row -> 1 - kin[row] / within.size(1 - sides[row]));
    double paired = Vectors.mean(strangers, rows.counts());
    double mean = Vectors.mean(sums, rows.counts()) / paired;
    Arrays.setAll(across, row -> mean + (sums[row] - mean * strangers[row]) / paired);
  }

  public static SampleGap ofNumbers(CompleteRows first, CompleteRows second) {
    return of(first, second, LineDistances::new);
  }

  public static SampleGap ofCategories(CompleteRows first, CompleteRows second) {
    return of(first, second, NominalDistances::new);
  }

  /** Of pooled rows under any sampling: their values, and then their side, 0 or 1. */
  public static SampleGap ofPooled(CompleteRows rows, boolean nominal) {
    int[] sides = Arrays.stream(rows.column(1)).mapToInt(side -> (int) side).toArray();
    return new SampleGap(rows, sides, nominal ? NominalDistances::new : LineDistances::new);
  }

  private static SampleGap of(
      CompleteRows first, CompleteRows second, Function<Ranks, Distances> metric) {
    int[] sides = new int[first.size() + second.size()];
    Arrays.fill(sides, first.size(), sides.length, 1);
    return new SampleGap(first.followedBy(second), sides, metric);
  }

  public double divergence() {
    return meanAcross - within.mean(0) / 2 - within.mean(1) / 2;
  }

  /** D, with its pseudo-values over the pooled cases. */
  public Jackknifed jackknifed() {
    double divergence = divergence();
    double[] influences = influences();
    return withPseudoValues(divergence, row -> divergence + leverage(row) * influences[row]);
  }

  /**
   * D / E d(X, Y), which has no units and is at most 1; 0 if all cases are alike. Its pseudo-values
   * are linear in those of its two parts, since the denominator's can be negative.
   */
  public Jackknifed share() {
    double unit = meanAcross == 0 ? 1 : meanAcross;
    double share = divergence() / unit;
    double[] influences = influences();
    return withPseudoValues(
        share,
        row ->
            share + leverage(row) * (influences[row] - share * (across[row] - meanAcross)) / unit);
  }

  /** √(s₁²/n₁ + s₂²/n₂), where s² is the variance of a sample's own pseudo-values of D. */
  public double standardError() {
    double[] terms = influences();
    for (int row = 0; row < terms.length; row++) {
      double n = within.size(sides[row]);
      terms[row] /= Math.sqrt(n * (n - 1));
    }
    return Sample.of(terms, rows.counts()).moments().spread();
  }

  private Jackknifed withPseudoValues(double value, IntToDoubleFunction pseudoValue) {
    return Math.min(within.units(0), within.units(1)) < PairMeans.LEAST_CASES
        ? Jackknifed.refused(
            rows,
            value,
            "an interval needs at least 3 %s in each sample"
                .formatted(rows.sampling().design().hasGroups() ? "groups" : "values"))
        : Jackknifed.of(rows, value, Vectors.of(sides.length, pseudoValue));
  }

  /** Each row's pseudo-value of D within its own sample, less D. */
  private double[] influences() {
    double[] own = within.pseudoValues();
    double[] means = {within.mean(0), within.mean(1)};
    for (int row = 0; row < own.length; row++) {
      own[row] = across[row] - meanAcross - (own[row] - means[sides[row]]) / 2;
    }
    return own;
  }

  private double leverage(int row) {
    if (!rows.sampling().drawsCases()) {
      return (within.size(0) + within.size(1)) / within.size(sides[row]);
    }
    return (within.size(0) + within.size(1) - 1) / (within.size(sides[row]) - 1);
  }
}
