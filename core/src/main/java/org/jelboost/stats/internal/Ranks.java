package org.jelboost.stats.internal;

import java.util.Arrays;

/**
 * The order of a column's rows, as groups of tied values from the lowest up.
 *
 * <p>A row of count k stands for k cases. One of count 0 is ranked but adds to no sum, so it can
 * ask for a sum at any point. Sums are formed by position in the order, because each pass between
 * rows and positions misses the cache on a long column.
 */
public final class Ranks {
  private final double[] sorted;
  private final int[] order;
  private final boolean unmoved;
  private final int[] starts;

  /** By position. */
  private final double[] counts;

  private Ranks(double[] values, double[] countsByRow) {
    Ordering ordering = new Ordering(values);
    sorted = ordering.sorted;
    order = ordering.rows;
    unmoved = ordering.unmoved;
    starts = startsOfTies(sorted);
    counts = Vectors.isConstant(countsByRow) ? countsByRow : Vectors.gather(countsByRow, order);
  }

  /** Ranks values that hold no NaN. Both arrays may be kept, not copied. */
  public static Ranks of(double[] values, double[] counts) {
    return new Ranks(values, counts);
  }

  /** Ranks values that each count once. */
  public static Ranks of(double[] values) {
    return new Ranks(values, Vectors.filled(values.length, 1));
  }

  private static int[] startsOfTies(double[] sorted) {
    int[] starts = new int[sorted.length + 1];
    int groups = 0;
    for (int at = 0; at < sorted.length; at++) {
      if (at == 0 || sorted[at] != sorted[at - 1]) {
        starts[groups++] = at;
      }
    }
    starts[groups] = sorted.length;
    return groups == sorted.length ? starts : Arrays.copyOf(starts, groups + 1);
  }

  public int rowCount() {
    return order.length;
  }

  /** The number of distinct values. */
  public int groupCount() {
    return starts.length - 1;
  }

  /** The value that the rows of {@code group} share. */
  public double level(int group) {
    return sorted[starts[group]];
  }

  /** The first position of {@code group}; {@link #groupCount()} gives the end of the last. */
  public int start(int group) {
    return starts[group];
  }

  /** The row at a position of the ascending order. */
  public int rowAt(int position) {
    return order[position];
  }

  /** The value at a position. */
  double valueAt(int position) {
    return sorted[position];
  }

  /** The count at a position. */
  double countAt(int position) {
    return counts[position];
  }

  /** The group of each row. */
  public int[] groups() {
    int[] groups = new int[rowCount()];
    for (int group = 0; group < groupCount(); group++) {
      for (int at = starts[group]; at < starts[group + 1]; at++) {
        groups[order[at]] = group;
      }
    }
    return groups;
  }

  /** A number for each row, by position. The result may be the argument. */
  int[] inOrder(int[] byRow) {
    return unmoved ? byRow : Vectors.gather(byRow, order);
  }

  /** A number for each position, by row. The result may be the argument. */
  double[] byRow(double[] byPosition) {
    return unmoved ? byPosition : Vectors.scatter(byPosition, order);
  }

  /** The number of cases in each group. */
  public double[] groupSizes() {
    double[] sizes = new double[groupCount()];
    for (int group = 0; group < sizes.length; group++) {
      for (int at = starts[group]; at < starts[group + 1]; at++) {
        sizes[group] += counts[at];
      }
    }
    return sizes;
  }

  /** The number of cases in each row's group. The result must not be changed. */
  double[] tieSizes() {
    return groupCount() == rowCount() && Vectors.isConstant(counts)
        ? counts
        : Vectors.gather(groupSizes(), groups());
  }

  /** Σⱼ sgn(xᵢ − xⱼ) for each row i, which is twice its average rank less n + 1. */
  public double[] signSums() {
    return signSumsOf(counts.clone());
  }

  /** Σⱼ sgn(xᵢ − xⱼ) vⱼ for each row i. */
  public double[] signSums(double[] v) {
    double[] terms = Vectors.gather(v, order);
    for (int at = 0; at < terms.length; at++) {
      terms[at] *= counts[at];
    }
    return signSumsOf(terms);
  }

  /** Takes a term for each position, and uses them up. */
  private double[] signSumsOf(double[] terms) {
    double total = Vectors.sum(terms);
    double below = 0;
    for (int group = 0; group < groupCount(); group++) {
      double own = 0;
      for (int at = starts[group]; at < starts[group + 1]; at++) {
        own += terms[at];
      }
      for (int at = starts[group]; at < starts[group + 1]; at++) {
        terms[at] = below - (total - below - own);
      }
      below += own;
    }
    return byRow(terms);
  }

  /** Σⱼ sgn(xᵢ − xⱼ) sgn(yᵢ − yⱼ) for each row i, where {@code y} ranks the same rows. */
  public double[] concordances(Ranks y) {
    return concordances(y, y.signSums());
  }

  /** As {@link #concordances(Ranks)}, for a caller who has y's {@link #signSums()}. */
  double[] concordances(Ranks y, double[] signsOfY) {
    boolean tied = groupCount() < rowCount();
    int[] rows = tied ? orderWithTiesBy(y) : order;
    int[] ranksOfY = tied ? Vectors.gather(y.groups(), rows) : inOrder(y.groups());
    double[] cases = tied ? Vectors.gather(byRow(counts), rows) : counts;
    double[] sums = EarlierSigns.of(ranksOfY, y.groupCount(), cases);
    // The later rows hold whatever the earlier ones do not.
    for (int at = 0; at < sums.length; at++) {
      sums[at] = 2 * sums[at] - signsOfY[rows[at]];
    }
    if (!tied) {
      return byRow(sums);
    }
    discountTies(sums, ranksOfY, cases);
    return Vectors.scatter(sums, rows);
  }

  /** The rows in ascending order, with those that tie here in the order of y. */
  private int[] orderWithTiesBy(Ranks y) {
    int[] next = starts.clone();
    int[] groups = y.inOrder(groups());
    int[] rows = new int[rowCount()];
    for (int at = 0; at < rows.length; at++) {
      rows[next[groups[at]]++] = y.order[at];
    }
    return rows;
  }

  /** In that order, a pair that ties here but not in y has counted as concordant. */
  private void discountTies(double[] sums, int[] ranksOfY, double[] cases) {
    double[] sizes = groupSizes();
    for (int group = 0, from = 0, to = 0; from < sums.length; from = to) {
      group += from == starts[group + 1] ? 1 : 0;
      double others = sizes[group];
      for (; to < starts[group + 1] && ranksOfY[to] == ranksOfY[from]; to++) {
        others -= cases[to];
      }
      for (int at = from; at < to; at++) {
        sums[at] -= others;
      }
    }
  }
}
