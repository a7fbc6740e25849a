package org.jelboost.stats.internal;

/**
 * Σⱼ countⱼ sgn(rankᵢ − rankⱼ) over the positions j before each i, in O(n log n) time.
 *
 * <p>One tree over a million ranks would miss the cache at most steps. So the ranks' high bits are
 * compared first, and then the low bits of those whose high bits agree, each in a small tree.
 */
final class EarlierSigns {
  /** For a left child and a right one, the sign of a rank in it against one in its sibling. */
  private static final double[] SIGNS = {-1, 1};

  private final int bits;

  /** The cases so far under each node. The root is 1, and the children of k are 2k and 2k + 1. */
  private final double[] tree;

  private EarlierSigns(int bits) {
    this.bits = bits;
    tree = new double[2 << bits];
  }

  /** The sum at each position, for ranks from 0 to {@code rankCount} − 1. */
  static double[] of(int[] ranks, int rankCount, double[] counts) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(rankCount);
    int lowBits = bits / 2;
    int[] starts = new int[(rankCount >> lowBits) + 2];
    for (int rank : ranks) {
      starts[(rank >> lowBits) + 1]++;
    }
    Vectors.accumulate(starts);
    double[] within = withinBuckets(ranks, counts, lowBits, starts);
    double[] sums = new double[ranks.length];
    EarlierSigns high = new EarlierSigns(bits - lowBits);
    for (int at = 0; at < ranks.length; at++) {
      sums[at] = high.visit(ranks[at] >> lowBits, counts[at]);
    }
    for (int at = 0; at < ranks.length; at++) {
      sums[at] += within[starts[ranks[at] >> lowBits]++];
    }
    return sums;
  }

  /** The sums among the ranks that share their high bits, bucket after bucket. */
  private static double[] withinBuckets(int[] ranks, double[] counts, int lowBits, int[] starts) {
    int[] next = starts.clone();
    int[] lows = new int[ranks.length];
    double[] countsThenSums = new double[ranks.length];
    for (int at = 0; at < ranks.length; at++) {
      int place = next[ranks[at] >> lowBits]++;
      lows[place] = ranks[at] & ((1 << lowBits) - 1);
      countsThenSums[place] = counts[at];
    }
    for (int bucket = 0; bucket + 1 < starts.length; bucket++) {
      EarlierSigns low = new EarlierSigns(lowBits);
      for (int place = starts[bucket]; place < starts[bucket + 1]; place++) {
        countsThenSums[place] = low.visit(lows[place], countsThenSums[place]);
      }
    }
    return countsThenSums;
  }

  /** The cases so far below a rank less those above it. Its own cases are then added. */
  private double visit(int rank, double count) {
    double sum = 0;
    for (int node = (1 << bits) + rank; node > 1; node >>= 1) {
      sum += SIGNS[node & 1] * tree[node ^ 1];
      tree[node] += count;
    }
    return sum;
  }
}
