package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A table's features as byte bins, made once for all the trees of a fit.
 *
 * <p>Columns that cannot be split are left out. The others are numbered dense ones first, each kind
 * by name, so nothing depends on the order or the storage that the host gave them. Dense columns
 * come in groups of eight that share one {@code long} a row: one load serves eight histograms.
 */
public final class BinnedTable {
  /** The most bins that a column can have, besides the one for missing cells. */
  public static final int MAX_BINS = ColumnBins.MISSING;

  static final int GROUP_SIZE = Long.BYTES;

  /** Below one non-zero cell in this many, listing them beats a pass over every row. */
  private static final int SPARSE_RATIO = 16;

  private static final int NANOS_PER_CELL = 10;

  final int rowCount;
  final List<ColumnBins> dense;
  final List<SparseColumn> sparse;

  /** By group and row, the bins of the group's columns, the first in the lowest byte. */
  final long[][] words;

  private BinnedTable(int rowCount, List<ColumnBins> dense, List<SparseColumn> sparse) {
    this.rowCount = rowCount;
    this.dense = List.copyOf(dense);
    this.sparse = List.copyOf(sparse);
    this.words = new long[(dense.size() + GROUP_SIZE - 1) / GROUP_SIZE][rowCount];
  }

  public static BinnedTable of(Table table, int maxBins, Workers allWorkers) {
    Workers workers =
        allWorkers.forWork((long) NANOS_PER_CELL * table.rowCount() * table.featureCount());
    int[] features = table.schema().featuresByName();
    @Nullable ColumnBins[] dense = new ColumnBins[features.length];
    @Nullable SparseColumn[] sparse = new SparseColumn[features.length];
    workers.forEach(
        features.length,
        (place, worker) -> {
          int feature = features[place];
          Cells cells = table.feature(feature);
          ColumnBins bins =
              ColumnBins.of(feature, table.schema().features().get(feature), cells, maxBins);
          if (!variesIn(cells, bins)) {
            return;
          }
          if (isSparse(cells, bins)) {
            sparse[place] = new SparseColumn(bins, cells);
          } else {
            dense[place] = bins;
          }
        });
    BinnedTable binned = new BinnedTable(table.rowCount(), present(dense), present(sparse));
    binned.fillWords(table, workers);
    return binned;
  }

  int columnCount() {
    return dense.size() + sparse.size();
  }

  ColumnBins bins(int column) {
    return column < dense.size() ? dense.get(column) : sparse.get(column - dense.size()).bins;
  }

  int columnsInGroup(int group) {
    return Math.min(GROUP_SIZE, dense.size() - group * GROUP_SIZE);
  }

  private void fillWords(Table table, Workers workers) {
    int blockRows = 4096;
    int blocks = (rowCount + blockRows - 1) / blockRows;
    workers.forEach(
        words.length * blocks,
        (task, worker) -> {
          int group = task / blocks;
          int from = task % blocks * blockRows;
          double[] values = new double[Math.min(blockRows, rowCount - from)];
          for (int lane = 0; lane < columnsInGroup(group); lane++) {
            ColumnBins bins = dense.get(group * GROUP_SIZE + lane);
            table.feature(bins.feature()).copyTo(from, from + values.length, values);
            fillLane(words[group], from, lane * Byte.SIZE, bins, values);
          }
        });
  }

  private static void fillLane(
      long[] words, int from, int shift, ColumnBins bins, double[] values) {
    for (int i = 0; i < values.length; i++) {
      words[from + i] |= (long) bins.binOf(values[i]) << shift;
    }
  }

  private static boolean variesIn(Cells cells, ColumnBins bins) {
    if (bins.count() != 1) {
      return bins.count() > 1;
    }
    boolean present = cells.storedCount() < cells.size();
    boolean missing = false;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      boolean isMissing = Double.isNaN(cells.storedValue(stored));
      missing |= isMissing;
      present |= !isMissing;
    }
    return present && missing;
  }

  private static boolean isSparse(Cells cells, ColumnBins bins) {
    int allowed = cells.size() / SPARSE_RATIO;
    for (int stored = 0; stored < cells.storedCount() && allowed >= 0; stored++) {
      allowed -= cells.storedValue(stored) == 0 ? 0 : 1;
    }
    return allowed >= 0 && bins.binOf(0) != ColumnBins.MISSING;
  }

  private static <T> List<T> present(@Nullable T[] items) {
    List<T> present = new ArrayList<>();
    for (T item : items) {
      if (item != null) {
        present.add(item);
      }
    }
    return present;
  }
}
