package org.jelboost.internal.boost.sharded;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.boost.InnerSplits;

/**
 * Decides by a row's number alone whether it is in the sample that finishes a model and, if rows
 * are independent, whether it is held out. Each row draws one ticket in [0, 1) for both, so a small
 * sample consists of held-out rows. Tickets advance by the golden ratio, which spreads them evenly
 * over any stretch.
 */
record RowLottery(long start, double sampledShare) implements Serializable {
  private static final int SAMPLE_SIZE = 100_000;

  static RowLottery of(long seed, long rows) {
    return new RowLottery(Seeds.stream(seed).nextLong(), (double) SAMPLE_SIZE / rows);
  }

  boolean holdsOut(long row) {
    return ticket(row) < 1.0 / InnerSplits.PARTS_OF_A_LARGE_TABLE;
  }

  /** The sampled ones among {@code count} rows from {@code first} on, counted from there. */
  int[] sampled(long first, int count) {
    return IntStream.range(0, count).filter(row -> ticket(first + row) < sampledShare).toArray();
  }

  private double ticket(long row) {
    return (double) (Seeds.skip(start, row) >>> 11) * 0x1p-53;
  }
}
