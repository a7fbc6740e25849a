package org.jelboost.internal.tree;

import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;

/**
 * Columns that are mostly 0. Each row lists the histogram slots of its other cells, and the bin of
 * the zeros follows from a node's totals, so zeros cost nothing. A column has a slot for each bin
 * and a last one for missing cells; a histogram holds each slot's gradient and weight side by side.
 */
final class SparseGroup extends ColumnGroup {
  private static final long serialVersionUID = 1;

  /** Slots are stored as {@code char}. */
  static final int MOST_SLOTS = Character.MAX_VALUE;

  private final Table table;
  private final int[] firstSlot;
  private final int[] zeroBins;
  private final int[] rowStarts;

  /** Row by row, rising within a row. */
  private final char[] slots;

  SparseGroup(int firstColumn, List<ColumnBins> columns, Table table) {
    super(firstColumn, columns);
    this.table = table;
    this.zeroBins = columns.stream().mapToInt(bins -> bins.binOf(0)).toArray();
    this.firstSlot = new int[columns.size() + 1];
    this.rowStarts = new int[table.rowCount() + 1];
    for (int index = 0; index < columns.size(); index++) {
      firstSlot[index + 1] = firstSlot[index] + slotsOf(columns.get(index));
      Cells cells = table.feature(columns.get(index).feature());
      for (int stored = 0; stored < cells.storedCount(); stored++) {
        rowStarts[cells.storedRow(stored) + 1] += cells.storedValue(stored) == 0 ? 0 : 1;
      }
    }
    for (int row = 0; row < table.rowCount(); row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
    this.slots = new char[rowStarts[table.rowCount()]];
    int[] next = rowStarts.clone();
    for (int index = 0; index < columns.size(); index++) {
      ColumnBins bins = columns.get(index);
      Cells cells = table.feature(bins.feature());
      for (int stored = 0; stored < cells.storedCount(); stored++) {
        if (cells.storedValue(stored) != 0) {
          int bin = Math.min(bins.count(), bins.binOf(cells.storedValue(stored)));
          slots[next[cells.storedRow(stored)]++] = (char) (firstSlot[index] + bin);
        }
      }
    }
  }

  static int slotsOf(ColumnBins bins) {
    return bins.count() + 1;
  }

  @Override
  int histogramLength() {
    return 2 * firstSlot[columns.size()];
  }

  @Override
  int fingerprint() {
    return 31 * Arrays.hashCode(rowStarts) + Arrays.hashCode(slots);
  }

  @Override
  int rowsPerTask() {
    return Integer.MAX_VALUE;
  }

  @Override
  void addRows(long[] histogram, RowRange rows, Scratch scratch) {
    int count = histogramLength() / 2;
    int parts = rows.partsOfAtMost(PackedGradients.BLOCK_ROWS);
    for (int part = 0; part < parts; part++) {
      long[] sums = scratch.emptySums(count);
      sum(rows.part(part, parts), sums);
      for (int slot = 0; slot < count; slot++) {
        histogram[2 * slot] += PackedGradients.gradientOf(sums[slot]);
        histogram[2 * slot + 1] += PackedGradients.weightOf(sums[slot]);
      }
    }
  }

  private void sum(RowRange block, long[] sums) {
    for (int place = block.from; place < block.to; place++) {
      int row = block.rows[place];
      long value = block.packed[row];
      for (int cell = rowStarts[row], end = rowStarts[row + 1]; cell < end; cell++) {
        sums[slots[cell]] += value;
      }
    }
  }

  @Override
  void offer(long[] histogram, SplitFinder finder, Scratch scratch) {
    int[] open = scratch.indexes(zeroBins.length);
    for (int i = 0, count = finder.listOpen(this, open); i < count; i++) {
      int index = open[i];
      int start = 2 * firstSlot[index];
      int end = 2 * firstSlot[index + 1];
      long rising = 0;
      long gradient = 0;
      long weight = 0;
      for (int place = start; place < end; place += 2) {
        rising += histogram[place] & ~(histogram[place] >> 63);
        gradient += histogram[place];
        weight += histogram[place + 1];
      }
      if (finder.mayGainFrom(rising, gradient - rising, weight)) {
        scratch.occupied.loadPairs(histogram, start, end, zeroBins[index], finder.node());
        finder.offer(firstColumn + index, columns.get(index), scratch.occupied);
      }
    }
  }

  @Override
  void offer(RowRange rows, SplitFinder finder, Scratch scratch) {
    long[] histogram = scratch.emptyHistogram(histogramLength());
    addRows(histogram, rows, scratch);
    offer(histogram, finder, scratch);
  }

  /** Reads the table's own column, whose few stored cells are quicker to place than every row. */
  @Override
  void route(int column, byte[] sideOfBin, int[] rows, int from, int to, byte[] sides) {
    ColumnBins bins = columns.get(column - firstColumn);
    Cells cells = table.feature(bins.feature());
    if (cells.storedCount() > cells.size() / 2) {
      for (int place = from; place < to; place++) {
        sides[place - from] = sideOfBin[bins.binOf(cells.get(rows[place]))];
      }
      return;
    }
    Arrays.fill(sides, 0, to - from, sideOfBin[bins.binOf(0)]);
    int place = from;
    for (int stored = firstFrom(rows[from], cells);
        stored < cells.storedCount() && place < to;
        stored++) {
      place = Arrays.binarySearch(rows, place, to, cells.storedRow(stored));
      if (place >= 0) {
        sides[place - from] = sideOfBin[bins.binOf(cells.storedValue(stored))];
      } else {
        place = -place - 1;
      }
    }
  }

  /** The first stored cell in {@code row} or after it. */
  private static int firstFrom(int row, Cells cells) {
    int low = 0;
    for (int high = cells.storedCount(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (cells.storedRow(middle) < row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
