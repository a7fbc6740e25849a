package org.jelboost.internal.tree;

import java.util.Arrays;

/**
 * The innermost loop of training: sums a block of rows into the bins of one group of columns. The
 * sums take 16 KB and stay in the first-level cache. One instance serves one thread.
 */
final class BlockSums {
  private static final int SLOTS = ColumnBins.SLOTS;

  private final long[] sums = new long[Histogram.GROUP_SLOTS];
  private final int[] rows;
  private final long[] packed;
  private int size;

  BlockSums(int rowCount) {
    this.rows = new int[Math.min(rowCount, PackedGradients.BLOCK_ROWS)];
    this.packed = new long[rows.length];
  }

  /** Takes the block's rows, and lines up their gradients once for all groups. */
  void select(int[] allRows, int from, int to, long[] allPacked) {
    size = to - from;
    System.arraycopy(allRows, from, rows, 0, size);
    for (int i = 0; i < size; i++) {
      packed[i] = allPacked[rows[i]];
    }
  }

  /** The packed sums by column and bin, valid until the next call. */
  long[] sum(long[] words, int columns) {
    Arrays.fill(sums, 0);
    if (columns > BinnedTable.GROUP_SIZE / 2) {
      sumEight(words, rows, packed, size, sums);
    } else {
      sumFour(words, rows, packed, size, sums);
    }
    return sums;
  }

  private static void sumEight(long[] words, int[] rows, long[] packed, int size, long[] sums) {
    for (int i = 0; i < size; i++) {
      long word = words[rows[i]];
      long value = packed[i];
      int low = (int) word;
      int high = (int) (word >>> 32);
      sums[low & 0xFF] += value;
      sums[SLOTS + ((low >>> 8) & 0xFF)] += value;
      sums[2 * SLOTS + ((low >>> 16) & 0xFF)] += value;
      sums[3 * SLOTS + (low >>> 24)] += value;
      sums[4 * SLOTS + (high & 0xFF)] += value;
      sums[5 * SLOTS + ((high >>> 8) & 0xFF)] += value;
      sums[6 * SLOTS + ((high >>> 16) & 0xFF)] += value;
      sums[7 * SLOTS + (high >>> 24)] += value;
    }
  }

  private static void sumFour(long[] words, int[] rows, long[] packed, int size, long[] sums) {
    for (int i = 0; i < size; i++) {
      int low = (int) words[rows[i]];
      long value = packed[i];
      sums[low & 0xFF] += value;
      sums[SLOTS + ((low >>> 8) & 0xFF)] += value;
      sums[2 * SLOTS + ((low >>> 16) & 0xFF)] += value;
      sums[3 * SLOTS + (low >>> 24)] += value;
    }
  }
}
