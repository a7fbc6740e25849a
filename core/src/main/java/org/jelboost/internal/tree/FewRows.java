package org.jelboost.internal.tree;

/**
 * Sums a node that has fewer rows than a column may have bins, one column at a time. A mask of the
 * bins that the rows touch makes the cost follow the rows, where {@link BlockSums} would clear and
 * visit every bin.
 */
final class FewRows {
  static final int MOST = 128;

  private final long[] gradients = new long[MOST];
  private final long[] words = new long[MOST];

  /** Both are all 0 between calls. */
  private final long[] sums = new long[ColumnBins.SLOTS];

  private final long[] touched = new long[ColumnBins.SLOTS / Long.SIZE];
  private RowRange rows = RowRange.NONE;

  void select(RowRange chosen) {
    rows = chosen;
    rows.gather(rows.packed, gradients);
  }

  /** Takes the bins of the eight columns that share a word. */
  void read(long[] wordOfRow) {
    rows.gather(wordOfRow, words);
  }

  /** Sums one of those columns. */
  void sum(int lane, OccupiedBins into) {
    int shift = lane * Byte.SIZE;
    for (int i = 0, count = rows.size(); i < count; i++) {
      int bin = (int) (words[i] >>> shift) & 0xFF;
      sums[bin] += gradients[i];
      touched[bin >>> 6] |= 1L << bin;
    }
    into.drain(sums, touched);
  }
}
