package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The categorical Gini correlation and its pseudo-values. The rows' last column is the class. */
public final class ClassGini {
  private ClassGini() {}

  /** By the Euclidean distance in the other columns. */
  public static Jackknifed ofNumbers(CompleteRows rows) {
    return of(rows, kept -> Distances.euclidean(features(kept), kept.counts()));
  }

  /** By whether the categories in the first column differ. */
  public static Jackknifed ofCategories(CompleteRows rows) {
    return of(rows, kept -> Distances.nominal(Ranks.of(kept.column(0), kept.counts())));
  }

  private static Jackknifed of(CompleteRows rows, Function<CompleteRows, Distances> metric) {
    Ranks classes = Ranks.of(rows.column(rows.columns().length - 1), rows.counts());
    double[] sizes = classes.groupSizes();
    String reason = "an interval needs two classes of at least 3 rows";
    for (int least = PairMeans.LEAST_CASES; least >= 2; least--) {
      if (countAtLeast(sizes, least) >= 2) {
        Jackknifed result = ofClassesFrom(least, rows, classes, metric);
        return least == PairMeans.LEAST_CASES ? result : result.withoutInterval(reason);
      }
    }
    return Jackknifed.refused(rows, Double.NaN, reason);
  }

  private static long countAtLeast(double[] sizes, int least) {
    return Arrays.stream(sizes).filter(size -> size >= least).count();
  }

  private static Jackknifed ofClassesFrom(
      int least, CompleteRows all, Ranks ranks, Function<CompleteRows, Distances> metric) {
    double[] sizes = ranks.groupSizes();
    int[] kept =
        IntStream.range(0, all.size()).filter(i -> sizes[ranks.groupOf(i)] >= least).toArray();
    CompleteRows rows = all;
    if (kept.length < all.size()) {
      rows = all.select(kept);
      String lost = CompleteRows.rows(all.cases() - rows.cases());
      rows = rows.withWarning("left out " + lost + " in classes of fewer than " + least + " rows");
    }
    if (Arrays.stream(features(rows)).allMatch(Vectors::isConstant)) {
      return Jackknifed.refused(rows, Double.NaN, Correlations.CONSTANT);
    }
    int[] classes = Arrays.stream(kept).map(ranks::groupOf).toArray();
    Distances distances = metric.apply(rows);
    double[] total = PairMeans.pseudoValues(distances.sums(), rows.counts());
    double[] sums = distances.sumsWithin(classes, sizes.length);
    double[] within = PairMeans.within(sums, rows.counts(), classes, sizes.length).pseudoValues();
    return Jackknifed.ofRatio(rows, Vectors.of(total.length, i -> total[i] - within[i]), total);
  }

  private static double[][] features(CompleteRows rows) {
    return Arrays.copyOf(rows.columns(), rows.columns().length - 1);
  }
}
