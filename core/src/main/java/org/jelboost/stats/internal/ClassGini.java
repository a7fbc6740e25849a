package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Matrices;

/** The categorical Gini correlation and its pseudo-values. The rows' last column is the class. */
public final class ClassGini {
  private ClassGini() {}

  /** By the Euclidean distance in the other columns. */
  public static Jackknifed ofNumbers(CompleteRows rows) {
    return of(rows, kept -> Distances.euclidean(features(kept), kept.counts()));
  }

  /** By whether the categories in the first column differ. */
  public static Jackknifed ofCategories(CompleteRows rows) {
    return of(rows, kept -> new NominalDistances(Ranks.of(kept.column(0), kept.counts())));
  }

  private static Jackknifed of(CompleteRows rows, Function<CompleteRows, Distances> metric) {
    Ranks classes = Ranks.of(rows.column(rows.columns().length - 1), rows.counts());
    double[] sizes = rows.sampling().unitsIn(classes);
    String reason = "an interval needs two classes of at least 3 " + rows.sampling().unitName();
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
    double[] sizes = all.sampling().unitsIn(ranks);
    int[] classes = ranks.groups();
    CompleteRows rows = all;
    if (countAtLeast(sizes, least) < sizes.length) {
      int[] kept = rowsOfClassesFrom(least, classes, sizes);
      classes = Vectors.gather(classes, kept);
      rows = all.select(kept);
      String lost = CompleteRows.rows(all.reportedRows() - rows.reportedRows());
      rows =
          rows.withWarning(
              "left out "
                  + lost
                  + " in classes of fewer than "
                  + least
                  + " "
                  + all.sampling().unitName());
    }
    if (Arrays.stream(features(rows)).allMatch(Vectors::isConstant)) {
      return Jackknifed.refused(rows, Double.NaN, Correlations.CONSTANT);
    }

    Distances distances = metric.apply(rows);
    double[] total = PairMeans.pseudoValues(distances.sums(), rows, distances::sumsWithin);
    double[] sums = distances.sumsWithin(classes, sizes.length);
    double[] within =
        PairMeans.within(sums, rows, classes, sizes.length, distances::sumsWithin).pseudoValues();
    return Jackknifed.ofRatio(rows, Matrices.step(total, -1, within), total);
  }

  private static int[] rowsOfClassesFrom(int least, int[] classes, double[] sizes) {
    return IntStream.range(0, classes.length).filter(row -> sizes[classes[row]] >= least).toArray();
  }

  private static double[][] features(CompleteRows rows) {
    return Arrays.copyOf(rows.columns(), rows.columns().length - 1);
  }
}
