package org.jelboost.stats.drift;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Vectors;

/**
 * The pooled cases of one column, in bins of rising value.
 *
 * @param ends the number of cases up to the end of each bin
 * @param ofCase each case's bin; those without a value go to one after the last
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
record Bins(int[] ends, int[] ofCase) {
  /** A column with more distinct numbers is cut at about this many of its quantiles. */
  private static final int MOST_BINS = 256;

  static Bins of(double[] pooled, boolean nominal) {
    int[] present = present(pooled);
    int cases = present.length;
    Ranks ranks = Ranks.of(cases == pooled.length ? pooled : Vectors.gather(pooled, present));
    int[] ends = binEnds(ranks, nominal || ranks.groupCount() <= MOST_BINS ? 0 : cases / MOST_BINS);
    int[] bins = new int[pooled.length];
    Arrays.fill(bins, ends.length);
    for (int bin = 0, at = 0; bin < ends.length; bin++) {
      for (; at < ends[bin]; at++) {
        bins[cases == pooled.length ? ranks.rowAt(at) : present[ranks.rowAt(at)]] = bin;
      }
    }
    return new Bins(ends, bins);
  }

  int count() {
    return ends.length;
  }

  private static int[] present(double[] pooled) {
    int[] present = new int[pooled.length];
    int count = 0;
    for (int i = 0; i < pooled.length; i++) {
      present[count] = i;
      count += Double.isNaN(pooled[i]) ? 0 : 1;
    }
    return count == present.length ? present : Arrays.copyOf(present, count);
  }

  /**
   * Tied values share a bin, and a large tie, such as the zeros of a sparse column, has its own.
   */
  private static int[] binEnds(Ranks ranks, int binSize) {
    IntStream.Builder ends = IntStream.builder();
    int start = 0;
    for (int group = 1; group <= ranks.groupCount(); group++) {
      int end = ranks.start(group);
      if (group == ranks.groupCount()
          || end - start >= binSize
          || ranks.start(group + 1) - end >= binSize) {
        ends.add(end);
        start = end;
      }
    }
    return ends.build().toArray();
  }
}
