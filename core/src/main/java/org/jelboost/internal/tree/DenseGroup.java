package org.jelboost.internal.tree;

import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.internal.Workers;

/**
 * Columns with a byte for every row, eight to a {@code long} word so that one load serves eight
 * histograms. A histogram holds the gradients of every column's 256 slots, then their weights.
 */
final class DenseGroup extends ColumnGroup {
  private static final long serialVersionUID = 1;

  static final int COLUMNS_PER_WORD = Long.BYTES;

  private static final int ROWS_PER_FILL = 2048;

  private final int rowCount;

  private final int slots;

  /** By word and then row; a word's first column is in its lowest byte. */
  private final long[][] words;

  /** {@code cells} has the values of each of the columns, of which there is at least one. */
  DenseGroup(int firstColumn, List<ColumnBins> columns, List<Cells> cells, Workers workers) {
    super(firstColumn, columns);
    this.rowCount = cells.get(0).size();

    this.slots = columns.size() * ColumnBins.SLOTS;
    this.words = new long[(columns.size() + COLUMNS_PER_WORD - 1) / COLUMNS_PER_WORD][rowCount];
    List<BinLookup> lookups = columns.stream().map(bins -> new BinLookup(bins, rowCount)).toList();
    workers.forEach(
        (rowCount + ROWS_PER_FILL - 1) / ROWS_PER_FILL,
        (block, worker) -> fill(block * ROWS_PER_FILL, cells, lookups));
  }

  private void fill(int from, List<Cells> cells, List<BinLookup> lookups) {
    double[] values = new double[Math.min(ROWS_PER_FILL, rowCount - from)];
    for (int index = 0; index < columns.size(); index++) {
      cells.get(index).copyTo(from, from + values.length, values);
      fillColumn(index, from, values, lookups.get(index));
    }
  }

  private void fillColumn(int index, int from, double[] values, BinLookup lookup) {
    long[] word = words[index / COLUMNS_PER_WORD];
    int shift = index % COLUMNS_PER_WORD * Byte.SIZE;
    for (int i = 0; i < values.length; i++) {
      word[from + i] |= (long) lookup.binOf(values[i]) << shift;
    }
  }

  @Override
  int histogramLength() {
    return 2 * slots;
  }

  @Override
  int fingerprint() {
    return Arrays.deepHashCode(words);
  }

  @Override
  int rowsPerTask() {
    return PackedGradients.BLOCK_ROWS;
  }

  @Override
  void addRows(long[] histogram, RowRange rows, Scratch scratch) {
    scratch.block.select(rows);
    for (int word = 0; word < words.length; word++) {
      long[] sums = scratch.block.sum(words[word], columnsIn(word));
      synchronized (histogram) {
        unpack(sums, columnsIn(word) * ColumnBins.SLOTS, histogram, word * BlockSums.LENGTH);
      }
    }
  }

  private void unpack(long[] sums, int count, long[] histogram, int start) {
    for (int slot = 0; slot < count; slot++) {
      histogram[start + slot] += PackedGradients.gradientOf(sums[slot]);
      histogram[slots + start + slot] += PackedGradients.weightOf(sums[slot]);
    }
  }

  @Override
  void offer(long[] histogram, SplitFinder finder, Scratch scratch) {
    int[] open = scratch.indexes(columns.size());
    for (int i = 0, count = finder.listOpen(this, open); i < count; i++) {
      ColumnBins bins = columns.get(open[i]);
      int start = open[i] * ColumnBins.SLOTS;
      scratch.occupied.load(histogram, start, slots + start, bins.count());
      finder.offer(firstColumn + open[i], bins, scratch.occupied);
    }
  }

  @Override
  void offer(RowRange rows, SplitFinder finder, Scratch scratch) {
    if (rows.size() <= FewRows.MOST) {
      offerFew(rows, finder, scratch);
      return;
    }
    scratch.block.select(rows);
    int[] open = scratch.indexes(columns.size());
    long[] sums = {};
    for (int i = 0, count = finder.listOpen(this, open); i < count; i++) {
      int word = open[i] / COLUMNS_PER_WORD;
      if (startsAWord(open, i)) {
        sums = scratch.block.sum(words[word], columnsIn(word));
      }
      ColumnBins bins = columns.get(open[i]);
      scratch.occupied.loadPacked(
          sums, open[i] % COLUMNS_PER_WORD * ColumnBins.SLOTS, bins.count());
      finder.offer(firstColumn + open[i], bins, scratch.occupied);
    }
  }

  private void offerFew(RowRange rows, SplitFinder finder, Scratch scratch) {
    scratch.few.select(rows);
    int[] open = scratch.indexes(columns.size());
    for (int i = 0, count = finder.listOpen(this, open); i < count; i++) {
      if (startsAWord(open, i)) {
        scratch.few.read(words[open[i] / COLUMNS_PER_WORD]);
      }
      scratch.few.sum(open[i] % COLUMNS_PER_WORD, scratch.occupied);
      finder.offer(firstColumn + open[i], columns.get(open[i]), scratch.occupied);
    }
  }

  private static boolean startsAWord(int[] indexes, int i) {
    return i == 0 || indexes[i] / COLUMNS_PER_WORD != indexes[i - 1] / COLUMNS_PER_WORD;
  }

  @Override
  void route(int column, byte[] sideOfBin, int[] rows, int from, int to, byte[] sides) {
    long[] word = words[(column - firstColumn) / COLUMNS_PER_WORD];
    int shift = (column - firstColumn) % COLUMNS_PER_WORD * Byte.SIZE;
    for (int i = 0; i < to - from; i++) {
      sides[i] = sideOfBin[(int) (word[rows[from + i]] >>> shift) & 0xFF];
    }
  }

  private int columnsIn(int word) {
    return Math.min(COLUMNS_PER_WORD, columns.size() - word * COLUMNS_PER_WORD);
  }
}
