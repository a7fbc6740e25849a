package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.internal.order.ByName;
import org.jspecify.annotations.Nullable;

/**
 * What binning must know of all of a column's cells, in a form that merges over shards.
 *
 * @param nonZeros the cells that are not 0, missing ones included
 * @param distinct the sorted distinct values; null if they are more than any number of bins
 * @param rowsOfLevel empty for a numeric column
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ColumnSurvey(long nonZeros, long missing, double @Nullable [] distinct, long[] rowsOfLevel)
    implements Serializable {
  static ColumnSurvey of(Column column, Cells cells) {
    long nonZeros = 0;
    long missing = 0;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      double value = cells.storedValue(stored);
      nonZeros += value == 0 ? 0 : 1;
      missing += Double.isNaN(value) ? 1 : 0;
    }
    return column.isNominal()
        ? new ColumnSurvey(nonZeros, missing, null, ByName.countLevels(column, cells))
        : new ColumnSurvey(nonZeros, missing, distinct(cells), new long[0]);
  }

  private static double @Nullable [] distinct(Cells cells) {
    return FewValues.of(cells, BinnedTable.MAX_BINS);
  }

  ColumnSurvey plus(ColumnSurvey other) {
    long[] levels = new long[rowsOfLevel.length];
    Arrays.setAll(levels, level -> rowsOfLevel[level] + other.rowsOfLevel[level]);
    double[] union =
        distinct == null || other.distinct == null
            ? null
            : distinct(Cells.of(MathArrays.concatenate(distinct, other.distinct)));
    return new ColumnSurvey(nonZeros + other.nonZeros, missing + other.missing, union, levels);
  }
}
