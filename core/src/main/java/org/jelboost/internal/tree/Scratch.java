package org.jelboost.internal.tree;

import java.util.Arrays;

/** One thread's reusable buffers. */
final class Scratch {
  final OccupiedBins occupied = new OccupiedBins();
  final FewRows few = new FewRows();
  final BlockSums block;
  private int[] open = {};
  private long[] histogram = {};
  private long[] sums = {};

  Scratch(int rowCount) {
    this.block = new BlockSums(Math.min(rowCount, PackedGradients.BLOCK_ROWS));
  }

  /** Room for the indexes of so many columns. */
  int[] indexes(int length) {
    open = open.length < length ? new int[length] : open;
    return open;
  }

  /** An array whose first {@code length} elements are 0. */
  long[] emptyHistogram(int length) {
    histogram = emptied(histogram, length);
    return histogram;
  }

  /** Another, for packed sums. */
  long[] emptySums(int length) {
    sums = emptied(sums, length);
    return sums;
  }

  private static long[] emptied(long[] buffer, int length) {
    if (buffer.length < length) {
      return new long[length];
    }
    Arrays.fill(buffer, 0, length, 0);
    return buffer;
  }
}
