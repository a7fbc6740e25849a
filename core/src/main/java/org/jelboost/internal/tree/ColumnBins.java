package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.internal.order.ByName;
import org.jspecify.annotations.Nullable;

/**
 * The mapping from one feature's cells to at most 255 bins, with one more for missing cells.
 *
 * <p>Numeric bin b holds the values v with cut(b − 1) &lt; v ≤ cut(b). A nominal bin holds one
 * level; levels without rows, and the rarest ones when there are too many, count as missing.
 *
 * @param count the number of bins, without the one for missing cells
 * @param levelCuts what the cuts mean, if the numbers are {@linkplain LevelStatistics places of
 *     levels}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ColumnBins(
    int feature,
    boolean isNominal,
    double[] cuts,
    int[] binOfLevel,
    int count,
    @Nullable LevelCuts levelCuts)
    implements Serializable {
  static final int MISSING = 255;
  static final int SLOTS = 256;

  static ColumnBins of(int feature, Column column, Cells cells, int maxBins) {
    return column.isNominal()
        ? nominal(feature, column, ByName.countLevels(column, cells))
        : numeric(feature, Cuts.of(cells, maxBins));
  }

  static ColumnBins numeric(int feature, double[] cuts) {
    return new ColumnBins(feature, false, cuts, new int[0], cuts.length + 1, null);
  }

  /** Cuts in the places of a column's levels. The last place is that of a missing cell. */
  static ColumnBins ofOrderedLevels(int feature, double[] cuts, double[] places) {
    int[] bins = Arrays.stream(places).mapToInt(numeric(feature, cuts)::binOf).toArray();
    return new ColumnBins(
        feature, false, cuts, new int[0], cuts.length + 1, LevelCuts.of(bins, cuts.length));
  }

  static ColumnBins nominal(int feature, Column column, long[] rowsOfLevel) {
    int[] levelOfBin =
        Arrays.stream(ByName.commonestFirst(column, rowsOfLevel)).limit(MISSING).toArray();
    int[] binOfLevel = IntStream.generate(() -> MISSING).limit(rowsOfLevel.length).toArray();
    for (int bin = 0; bin < levelOfBin.length; bin++) {
      binOfLevel[levelOfBin[bin]] = bin;
    }
    return new ColumnBins(feature, true, new double[0], binOfLevel, levelOfBin.length, null);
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
    return isNominal ? binOfLevel[(int) value] : cutsBelow(value);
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
