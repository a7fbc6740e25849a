package org.jelboost.internal.tree;

import java.util.Arrays;

/**
 * The innermost loop of training: sums a block of rows into the bins of the eight columns that
 * share a word. The sums take 16 KB and stay in the first-level cache.
 */
final class BlockSums {
  static final int LENGTH = Long.BYTES * ColumnBins.SLOTS;

  private static final int SLOTS = ColumnBins.SLOTS;

  private final long[] sums = new long[LENGTH];
  private final long[] gatheredGradients;
  private final long[] gatheredWords;
  private RowRange block = RowRange.NONE;

  BlockSums(int capacity) {
    this.gatheredGradients = new long[capacity];
    this.gatheredWords = new long[capacity];
  }

  /** Takes the block's rows, and lines up their gradients once for all words. */
  void select(RowRange rows) {
    block = rows;
    if (!block.isUnbroken()) {
      block.gather(block.packed, gatheredGradients);
    }
  }

  /** The packed sums of one word's columns, by column and bin, valid until the next call. */
  long[] sum(long[] words, int columns) {
    Arrays.fill(sums, 0);
    boolean inPlace = block.isUnbroken();
    if (!inPlace) {
      block.gather(words, gatheredWords);
    }
    long[] bins = inPlace ? words : gatheredWords;
    long[] gradients = inPlace ? block.packed : gatheredGradients;
    int from = inPlace ? block.rows[block.from] : 0;
    if (columns > Long.BYTES / 2) {
      sumEight(bins, gradients, from, from + block.size(), sums);
    } else {
      sumFour(bins, gradients, from, from + block.size(), sums);
    }
    return sums;
  }

  private static void sumEight(long[] words, long[] gradients, int from, int to, long[] sums) {
    for (int i = from; i < to; i++) {
      long word = words[i];
      long value = gradients[i];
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

  private static void sumFour(long[] words, long[] gradients, int from, int to, long[] sums) {
    for (int i = from; i < to; i++) {
      int low = (int) words[i];
      long value = gradients[i];
      sums[low & 0xFF] += value;
      sums[SLOTS + ((low >>> 8) & 0xFF)] += value;
      sums[2 * SLOTS + ((low >>> 16) & 0xFF)] += value;
      sums[3 * SLOTS + (low >>> 24)] += value;
    }
  }
}
