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
final class Shuffles implements Trials {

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
   * Each is drawn as a bit set of its own, which fits in the cache where a long for each case would
   * not.
   */
  private static long[] draw(int cases, int chosen, long seed) {
    UniformRandomProvider random = Seeds.stream(seed);
    int smaller = Math.min(chosen, cases - chosen);
    long[][] sets = new long[Long.SIZE][];
    Arrays.setAll(sets, lane -> subset(cases, smaller, random));
    long[] bits = new long[cases];
    long[] square = new long[Long.SIZE];
    for (int from = 0; from < cases; from += Long.SIZE) {
      for (int lane = 0; lane < Long.SIZE; lane++) {
        square[lane] = sets[lane][from / Long.SIZE] ^ (smaller == chosen ? 0 : -1L);
      }
      transpose(square);
      System.arraycopy(square, 0, bits, from, Math.min(Long.SIZE, cases - from));
    }
    return bits;
  }

  private static long[] subset(int cases, int size, UniformRandomProvider random) {
    Checks.notInterrupted();
    long[] set = new long[cases / Long.SIZE + 1];

    for (int last = cases - size; last < cases; last++) {
      int pick = random.nextInt(last + 1);
      long taken = (set[pick >>> 6] >>> pick) & 1;
      set[pick >>> 6] |= 1L << pick;
      set[last >>> 6] |= taken << last;
    }
    return set;
  }

  /** Mirrors a square of 64 × 64 bits in its diagonal, by swapping ever smaller corners. */
  private static void transpose(long[] square) {
    long mask = 0xFFFFFFFFL;
    for (int side = Long.SIZE / 2; side > 0; side /= 2, mask ^= mask << side) {
      for (int row = 0; row < Long.SIZE; row = (row + side + 1) & ~side) {
        long difference = ((square[row] >>> side) ^ square[row + side]) & mask;
        square[row] ^= difference << side;
        square[row + side] ^= difference;
      }
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] scores(double[] pooled, boolean nominal) {
    return ShuffleStatistic.scores(pooled, nominal, this);
  }

  int wordCount() {
    return words.length;
  }

  /**
   * The 64 assignments from 64 × {@code index} on, as a long for each case, which must not be
   * changed.
   */
  long[] word(int index) {
    return words[index];
  }
}
