package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jelboost.internal.RadixSort;

/**
 * The order of a column's rows, as groups of tied values from the lowest up.
 *
 * <p>A row of count k stands for k cases. One of count 0 is ranked but adds to no sum, so it can
 * ask for a sum at any point.
 */
public final class Ranks {
  private final double[] levels;
  private final double[] counts;
  private final int[] groups;
  private final int[] starts;
  private final int[] order;

  private Ranks(double[] values, double[] counts) {
    this.counts = counts;
    levels = distinct(values);
    groups = placesIn(levels, values);
    starts = new int[levels.length + 1];
    for (int group : groups) {
      starts[group]++;
    }
    for (int group = 0; group < levels.length; group++) {
      starts[group + 1] += starts[group];
    }
    order = new int[values.length];
    for (int row = values.length - 1; row >= 0; row--) {
      order[--starts[groups[row]]] = row;
    }
  }

  /** Ranks values that hold no NaN. The counts are kept, not copied. */
  public static Ranks of(double[] values, double[] counts) {
    return new Ranks(values, counts);
  }

  /** Ranks values that each count once. */
  public static Ranks of(double[] values) {
    return new Ranks(values, Vectors.filled(values.length, 1));
  }

  /** Adding 0 turns −0 into 0, so that they tie. */
  private static double[] distinct(double[] values) {
    double[] sorted = RadixSort.sorted(Vectors.of(values.length, row -> values[row] + 0.0));
    int kept = 0;
    for (double value : sorted) {
      if (kept == 0 || value != sorted[kept - 1]) {
        sorted[kept++] = value;
      }
    }
    return kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept);
  }

  /** By open addressing, as a binary search of a long column misses the cache at most steps. */
  private static int[] placesIn(double[] levels, double[] values) {
    int[] slots = new int[(int) Math.min(Integer.MAX_VALUE - 8, 3L * levels.length)];
    for (int place = 0; place < levels.length; place++) {
      int slot = firstSlot(levels[place], slots.length);
      while (slots[slot] != 0) {
        slot = (slot + 1) % slots.length;
      }
      slots[slot] = place + 1;
    }
    int[] places = new int[values.length];
    Arrays.setAll(places, row -> slots[firstSlot(values[row], slots.length)] - 1);
    for (int row = 0; row < values.length; row++) {
      for (int slot = firstSlot(values[row], slots.length); levels[places[row]] != values[row]; ) {
        slot = (slot + 1) % slots.length;
        places[row] = slots[slot] - 1;
      }
    }
    return places;
  }

  private static int firstSlot(double value, int slots) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    long hash = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return (int) (((hash >>> 32) * slots) >>> 32);
  }

  public int rowCount() {
    return order.length;
  }

  /** The number of distinct values. */
  public int groupCount() {
    return levels.length;
  }

  /** The value that the rows of {@code group} share. */
  public double level(int group) {
    return levels[group];
  }

  public int groupOf(int row) {
    return groups[row];
  }

  /** The first position of {@code group}; {@link #groupCount()} gives the end of the last. */
  public int start(int group) {
    return starts[group];
  }

  /** The row at a position of the ascending order. */
  public int rowAt(int position) {
    return order[position];
  }

  public double count(int row) {
    return counts[row];
  }

  /** A number for each row, by position. Gathering first lets the cache misses overlap. */
  int[] inOrder(int[] byRow) {
    int[] byPosition = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      byPosition[at] = byRow[order[at]];
    }
    return byPosition;
  }

  double[] countsInOrder() {
    return Vectors.gather(counts, order);
  }

  /** The number of cases in each group. */
  public double[] groupSizes() {
    return groupSums(row -> 1);
  }

  /** Σⱼ sgn(xᵢ − xⱼ) for each row i, which is twice its average rank less n + 1. */
  public double[] signSums() {
    return signSums(row -> 1);
  }

  /** Σⱼ sgn(xᵢ − xⱼ) vⱼ for each row i. */
  public double[] signSums(IntToDoubleFunction v) {
    double[] sums = groupSums(v);
    double total = Arrays.stream(sums).sum();
    double below = 0;
    for (int group = 0; group < sums.length; group++) {
      double own = sums[group];
      sums[group] = below - (total - below - own);
      below += own;
    }
    return Vectors.gather(sums, groups);
  }

  private double[] groupSums(IntToDoubleFunction v) {
    double[] terms = Vectors.of(rowCount(), v);
    double[] sums = new double[groupCount()];
    for (int row = 0; row < rowCount(); row++) {
      sums[groups[row]] += counts[row] * terms[row];
    }
    return sums;
  }

  /** Σⱼ sgn(xᵢ − xⱼ) sgn(yᵢ − yⱼ) for each row i, where {@code y} ranks the same rows. */
  public double[] concordances(Ranks y) {
    int[] ranksOfY = inOrder(y.groups);
    double[] cases = countsInOrder();
    double[] withLower = new double[rowCount()];
    SignTree lower = new SignTree(y.groupCount());
    for (int group = 0; group < groupCount(); group++) {
      for (int at = starts[group]; at < starts[group + 1]; at++) {
        withLower[at] = lower.signSum(ranksOfY[at]);
      }
      for (int at = starts[group]; at < starts[group + 1]; at++) {
        lower.add(ranksOfY[at], cases[at]);
      }
    }
    // The rows with a higher x hold whatever the lower and the tied ones do not.
    double[] sums = signSumsWithinTies(y);
    double[] signsOfY = y.signSums();
    Arrays.setAll(sums, row -> sums[row] - signsOfY[row]);
    for (int at = 0; at < order.length; at++) {
      sums[order[at]] += 2 * withLower[at];
    }
    return sums;
  }

  /** Σⱼ sgn(yᵢ − yⱼ) over the rows j that tie with i here. */
  private double[] signSumsWithinTies(Ranks y) {
    double[] sums = new double[rowCount()];
    if (groupCount() == rowCount()) {
      return sums;
    }
    double[] sizes = groupSizes();
    double[] seen = new double[groupCount()];
    for (int group = 0; group < y.groupCount(); group++) {
      for (int at = y.starts[group]; at < y.starts[group + 1]; at++) {
        sums[y.order[at]] = seen[groups[y.order[at]]];
      }
      for (int at = y.starts[group]; at < y.starts[group + 1]; at++) {
        seen[groups[y.order[at]]] += counts[y.order[at]];
      }
      for (int at = y.starts[group]; at < y.starts[group + 1]; at++) {
        int own = groups[y.order[at]];
        sums[y.order[at]] -= sizes[own] - seen[own];
      }
    }
    return sums;
  }

  /** A Fenwick tree of the cases seen so far at each rank. */
  private static final class SignTree {
    private final double[] tree;
    private final double[] atRank;
    private double total;

    SignTree(int ranks) {
      tree = new double[ranks + 1];
      atRank = new double[ranks];
    }

    void add(int rank, double count) {
      total += count;
      atRank[rank] += count;
      for (int node = rank + 1; node < tree.length; node += node & -node) {
        tree[node] += count;
      }
    }

    /** The cases below {@code rank} less those above it. */
    double signSum(int rank) {
      double below = 0;
      for (int node = rank; node > 0; node -= node & -node) {
        below += tree[node];
      }
      return 2 * below + atRank[rank] - total;
    }
  }
}
