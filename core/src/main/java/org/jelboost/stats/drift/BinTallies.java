package org.jelboost.stats.drift;

import java.util.Arrays;
import org.jelboost.stats.internal.Vectors;

/**
 * Counts the cases of each bin that 64 assignments put in the second table.
 *
 * <p>The assignments are read in the order of the cases, as reading them bin by bin would miss the
 * cache. Eight tallies at a time are kept in the bytes of a long, so a bin has a slot of eight
 * longs for every 255 of its cases.
 */
final class BinTallies {
  private static final long LOWEST_BITS = 0x0101010101010101L;
  private static final int MOST_IN_A_BYTE = 255;

  private final int[] slotOfCase;
  private final int[] firstSlots;
  private final long[] packed;

  /** Takes each case's bin, from 0 to {@code binCount} − 1, and uses that array up. */
  BinTallies(int[] bins, int binCount) {
    int[] seen = new int[binCount];
    firstSlots = new int[binCount + 1];
    for (int bin : bins) {
      firstSlots[bin + 1] += seen[bin]++ % MOST_IN_A_BYTE == 0 ? 1 : 0;
    }
    Vectors.accumulate(firstSlots);
    Arrays.fill(seen, 0);
    for (int i = 0; i < bins.length; i++) {
      bins[i] = firstSlots[bins[i]] + seen[bins[i]]++ / MOST_IN_A_BYTE;
    }
    slotOfCase = bins;
    packed = new long[Math.multiplyExact(Byte.SIZE, firstSlots[binCount])];
  }

  /** Counts anew, for assignments that have one bit of each case's long. */
  void count(long[] assignments) {
    Arrays.fill(packed, 0);
    for (int i = 0; i < slotOfCase.length; i++) {
      int slot = Byte.SIZE * slotOfCase[i];
      long bits = assignments[i];
      for (int shift = 0; shift < Byte.SIZE; shift++) {
        packed[slot + shift] += (bits >>> shift) & LOWEST_BITS;
      }
    }
  }

  /** Adds a bin's count under each assignment to 64 {@code tallies}. */
  void addTo(int[] tallies, int bin) {
    for (int slot = firstSlots[bin]; slot < firstSlots[bin + 1]; slot++) {
      for (int lane = 0; lane < Long.SIZE; lane++) {
        tallies[lane] +=
            (int) (packed[Byte.SIZE * slot + (lane & 7)] >>> (lane & ~7)) & MOST_IN_A_BYTE;
      }
    }
  }
}
