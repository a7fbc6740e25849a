package org.jelboost.internal.tree;

import org.jelboost.internal.Workers;

/** The rising rows {@code rows[from..to)}, and the packed gradients of all rows. */
final class RowRange {
  static final RowRange NONE = new RowRange(new int[0], 0, 0, new long[0]);

  final int[] rows;
  final int from;
  final int to;
  final long[] packed;

  RowRange(int[] rows, int from, int to, long[] packed) {
    this.rows = rows;
    this.from = from;
    this.to = to;
    this.packed = packed;
  }

  int size() {
    return to - from;
  }

  /** Whether the range is not empty and skips no row, as at the root of an unsampled tree. */
  boolean isUnbroken() {
    return to > from && rows[to - 1] - rows[from] == to - 1 - from;
  }

  /**
   * Lines up these rows' elements of {@code source}. A loop that only loads keeps many cache misses
   * in flight, which the summing cannot.
   */
  void gather(long[] source, long[] into) {
    for (int i = 0; i < to - from; i++) {
      into[i] = source[rows[from + i]];
    }
  }

  /** Part {@code index} of {@code parts} that differ in size by at most one row. */
  RowRange part(int index, int parts) {
    int start = from + (int) ((long) size() * index / parts);
    return new RowRange(rows, start, from + (int) ((long) size() * (index + 1) / parts), packed);
  }

  int partsOfAtMost(int size) {
    return Workers.partsOfAtMost(size, size());
  }
}
