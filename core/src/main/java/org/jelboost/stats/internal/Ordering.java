package org.jelboost.stats.internal;

import java.util.Arrays;
import org.jelboost.internal.RadixSort;

/**
 * Values in ascending order, and the row that each came from. Equal values keep their order.
 *
 * <p>This is a radix sort from the leading bits down. A long column is first dealt into a few
 * hundred buckets of similar size, so that only this one pass works outside the cache.
 */
final class Ordering {
  private static final int LONGEST_FOR_INSERTION = 32;
  private static final int LONGEST_IN_CACHE = 1 << 14;
  private static final int MOST_CELL_BITS = 16;
  private static final int BUCKETS = 256;

  /** Equal stretches of the keys' range, of which there are about as many as values. */
  private record Cells(long least, int shift, int count) {
    static Cells spanning(double[] values) {
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (double value : values) {
        least = Math.min(least, key(value));
        most = Math.max(most, key(value));
      }
      int bits =
          Math.min(MOST_CELL_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(values.length));
      int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
      return new Cells(least, shift, (int) ((most - least) >>> shift) + 1);
    }

    int of(double value) {
      return (int) ((key(value) - least) >>> shift);
    }

    /** Adding 0 turns −0 into 0, so that they tie. */
    private static long key(double value) {
      return RadixSort.key(value + 0.0);
    }
  }

  final double[] sorted;
  final int[] rows;

  /** Whether the values came in order, and {@link #sorted} is the array that was given. */
  final boolean unmoved;

  /** Takes values that hold no NaN, and leaves them as they are. */
  Ordering(double[] values) {
    unmoved = isAscending(values, 0, values.length);
    sorted = unmoved ? values : values.clone();
    rows = new int[values.length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
    }
    if (!unmoved) {
      sort(0, rows.length);
    }
  }

  private void sort(int from, int to) {
    if (to - from <= LONGEST_FOR_INSERTION) {
      insertEach(from, to);
    } else if (!isAscending(sorted, from, to)) {
      int start = from;
      for (int end : deal(from, to)) {
        if (end - start > 1) {
          sort(start, end);
        }
        start = end;
      }
    }
  }

  private static boolean isAscending(double[] values, int from, int to) {
    int at = from + 1;
    while (at < to && values[at - 1] <= values[at]) {
      at++;
    }
    return at >= to;
  }

  /** Deals a stretch into two or more buckets in ascending order, and returns where each ends. */
  private int[] deal(int from, int to) {
    double[] values = Arrays.copyOfRange(sorted, from, to);
    int[] origins = Arrays.copyOfRange(rows, from, to);
    Cells cells = Cells.spanning(values);
    int[] bucketOfCell = new int[cells.count];
    for (double value : values) {
      bucketOfCell[cells.of(value)]++;
    }
    int[] next =
        merge(bucketOfCell, from, values.length > LONGEST_IN_CACHE ? values.length / BUCKETS : 1);
    for (int i = 0; i < values.length; i++) {
      int at = next[bucketOfCell[cells.of(values[i])]]++;
      sorted[at] = values[i];
      rows[at] = origins[i];
    }
    return next;
  }

  /**
   * Joins neighbouring cells into buckets of at most {@code capacity} values, or of one cell. Each
   * cell's size becomes its bucket, and the result is where each bucket starts.
   */
  private static int[] merge(int[] cells, int from, int capacity) {
    int[] starts = new int[cells.length + 1];
    starts[0] = from;
    int bucket = 0;
    int end = from;
    for (int cell = 0; cell < cells.length; cell++) {
      starts[bucket + 1] = end;
      end += cells[cell];
      bucket += end - starts[bucket] > capacity ? 1 : 0;
      cells[cell] = bucket;
    }
    return Arrays.copyOf(starts, bucket + 1);
  }

  private void insertEach(int from, int to) {
    for (int next = from + 1; next < to; next++) {
      double value = sorted[next];
      int row = rows[next];
      int at = next;
      for (; at > from && sorted[at - 1] > value; at--) {
        sorted[at] = sorted[at - 1];
        rows[at] = rows[at - 1];
      }
      sorted[at] = value;
      rows[at] = row;
    }
  }
}
