package org.jelboost.internal.tree;

import org.jelboost.data.Cells;

/** A binned column that lists only its non-zero rows, grouped by bin. */
final class SparseColumn {
  final ColumnBins bins;
  final int zeroBin;

  /** The bins that have listed rows, rising. The zero bin is never among them. */
  final byte[] usedBins;

  /** The rows of used bin i lie from {@code starts[i]} up to {@code starts[i + 1]}. */
  final int[] starts;

  final int[] rows;

  SparseColumn(ColumnBins bins, Cells cells) {
    this.bins = bins;
    this.zeroBin = bins.binOf(0);
    byte[] binOfStored = new byte[cells.storedCount()];
    int[] next = new int[ColumnBins.SLOTS];
    int used = 0;
    for (int stored = 0; stored < binOfStored.length; stored++) {
      int bin = bins.binOf(cells.storedValue(stored));
      binOfStored[stored] = (byte) bin;
      if (bin != zeroBin && next[bin]++ == 0) {
        used++;
      }
    }
    this.usedBins = new byte[used];
    this.starts = new int[used + 1];
    for (int bin = 0, i = 0; i < used; bin++) {
      if (next[bin] > 0) {
        usedBins[i] = (byte) bin;
        starts[i + 1] = starts[i] + next[bin];
        next[bin] = starts[i++];
      }
    }
    this.rows = new int[starts[used]];
    for (int stored = 0; stored < binOfStored.length; stored++) {
      int bin = Byte.toUnsignedInt(binOfStored[stored]);
      if (bin != zeroBin) {
        rows[next[bin]++] = cells.storedRow(stored);
      }
    }
  }
}
