package org.jelboost.stats.drift;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;

/**
 * Many assignments of the pooled cases to the two tables, one bit for each case and assignment.
 * Assignment 0 is the true one. All columns share them, which keeps the columns' dependence.
 */
final class Shuffles {
  private static final long LOWEST_BITS = 0x0101010101010101L;
  private static final int MOST_IN_A_BYTE = 255;

  private final int count;

  /** Bit b of words[w][i] says whether assignment 64w + b puts case i in the second table. */
  private final long[][] words;

  /** The first {@code before} of the cases are truly those of the first table. */
  Shuffles(int before, int after, int permutations, long seed, Workers workers) {
    count = permutations + 1;
    words = new long[wordsFor(permutations)][];
    workers.forEach(
        words.length,
        (word, worker) -> words[word] = draw(before + after, after, Seeds.derive(seed, word)));
    for (int i = 0; i < before + after; i++) {
      words[0][i] = (words[0][i] & ~1L) | (i < before ? 0 : 1);
    }
  }

  /** The number of longs that each case takes. */
  static int wordsFor(int permutations) {
    return permutations / Long.SIZE + 1;
  }

  /**
   * 64 uniform subsets by Floyd's algorithm, which draws once for each case of the smaller side.
   */
  private static long[] draw(int cases, int chosen, long seed) {
    UniformRandomProvider random = Seeds.stream(seed);
    int smaller = Math.min(chosen, cases - chosen);
    long[] bits = new long[cases];
    for (long bit = 1; bit != 0; bit <<= 1) {
      Checks.notInterrupted();
      for (int last = cases - smaller; last < cases; last++) {
        int pick = random.nextInt(last + 1);
        long taken = bits[pick] & bit;
        bits[pick] |= bit;
        bits[last] |= taken;
      }
    }
    if (smaller != chosen) {
      Arrays.setAll(bits, i -> ~bits[i]);
    }
    return bits;
  }

  /** The number of assignments, the true one included. */
  int count() {
    return count;
  }

  int wordCount() {
    return words.length;
  }

  /**
   * Adds to each of 64 {@code tallies} how many of cases[from] to cases[to − 1] its assignment puts
   * in the second table. Eight tallies at a time are kept in the bytes of a long.
   */
  void tally(int word, int[] cases, int from, int to, int[] tallies) {
    long[] bits = words[word];
    long[] packed = new long[Byte.SIZE];
    for (int start = from; start < to; start += MOST_IN_A_BYTE) {
      for (int at = start, end = Math.min(to, start + MOST_IN_A_BYTE); at < end; at++) {
        long assignments = bits[cases[at]];
        for (int shift = 0; shift < Byte.SIZE; shift++) {
          packed[shift] += (assignments >>> shift) & LOWEST_BITS;
        }
      }
      for (int lane = 0; lane < Long.SIZE; lane++) {
        tallies[lane] += (int) (packed[lane & 7] >>> (lane & ~7)) & MOST_IN_A_BYTE;
      }
      Arrays.fill(packed, 0);
    }
  }
}
