package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;

/**
 * The mapping from one feature's cells to at most 255 bins, with one more for missing cells.
 *
 * <p>Numeric bin b holds the values v with cut(b − 1) &lt; v ≤ cut(b). A nominal bin holds one
 * level; levels without rows, and the rarest ones when there are too many, count as missing.
 */
final class ColumnBins implements Serializable {
  private static final long serialVersionUID = 1;

  static final int MISSING = 255;
  static final int SLOTS = 256;

  private final int feature;
  private final boolean nominal;
  private final double[] cuts;
  private final int[] binOfLevel;
  private final int count;

  private ColumnBins(int feature, boolean nominal, double[] cuts, int[] binOfLevel, int count) {
    this.feature = feature;
    this.nominal = nominal;
    this.cuts = cuts;
    this.binOfLevel = binOfLevel;
    this.count = count;
  }

  static ColumnBins of(int feature, Column column, Cells cells, int maxBins) {
    return column.isNominal()
        ? nominal(feature, column, countLevels(column, cells))
        : numeric(feature, Cuts.of(cells, maxBins));
  }

  static ColumnBins numeric(int feature, double[] cuts) {
    return new ColumnBins(feature, false, cuts, new int[0], cuts.length + 1);
  }

  static ColumnBins nominal(int feature, Column column, long[] rowsOfLevel) {
    Comparator<Integer> commonestFirst = Comparator.comparingLong(level -> -rowsOfLevel[level]);
    int[] levelOfBin =
        IntStream.range(0, rowsOfLevel.length)
            .filter(level -> rowsOfLevel[level] > 0)
            .boxed()
            .sorted(commonestFirst.thenComparing(column.levels()::get))
            .limit(MISSING)
            .mapToInt(Integer::intValue)
            .toArray();
    int[] binOfLevel = IntStream.generate(() -> MISSING).limit(rowsOfLevel.length).toArray();
    for (int bin = 0; bin < levelOfBin.length; bin++) {
      binOfLevel[levelOfBin[bin]] = bin;
    }
    return new ColumnBins(feature, true, new double[0], binOfLevel, levelOfBin.length);
  }

  static long[] countLevels(Column column, Cells cells) {
    long[] counts = new long[Math.max(1, column.levels().size())];
    counts[0] = (long) cells.size() - cells.storedCount();
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      double level = cells.storedValue(stored);
      if (!Double.isNaN(level)) {
        counts[(int) level]++;
      }
    }
    return counts;
  }

  int feature() {
    return feature;
  }

  boolean isNominal() {
    return nominal;
  }

  /** The number of bins, without the one for missing cells. */
  int count() {
    return count;
  }

  int levelCount() {
    return binOfLevel.length;
  }

  /** The largest value that lies in {@code bin} or below it. */
  double upperEdge(int bin) {
    return bin < cuts.length ? cuts[bin] : Double.MAX_VALUE;
  }

  int binOf(double value) {
    if (Double.isNaN(value)) {
      return MISSING;
    }
    return nominal ? binOfLevel[(int) value] : cutsBelow(value);
  }

  /** A binary search without branches, which random values would mispredict half of the time. */
  private int cutsBelow(double value) {
    if (cuts.length == 0) {
      return 0;
    }
    int base = 0;
    for (int span = cuts.length; span > 1; ) {
      int half = span >>> 1;
      base += half & -Tree.exceeds(value, cuts[base + half - 1]);
      span -= half;
    }
    return base + Tree.exceeds(value, cuts[base]);
  }
}
