package org.jelboost.roc;

import java.util.Arrays;

/**
 * Sorts scores, which is most of the cost of a large interval. Three radix passes order the leading
 * 33 bits that vary, and a comparison sort finishes the few values that share them.
 */
final class ScoreSort {
  private static final int LEAST_FOR_RADIX = 4096;
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 3;
  private static final int RADIX = 1 << DIGIT_BITS;

  private final long leastKey;
  private final int ignoredBits;

  private ScoreSort(double[] scores) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (double score : scores) {
      least = Math.min(least, key(score));
      most = Math.max(most, key(score));
    }
    leastKey = least;
    int varyingBits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    ignoredBits = Math.max(0, varyingBits - DIGITS * DIGIT_BITS);
  }

  /** The scores, which hold no NaN, in ascending order. The argument is used as scratch space. */
  static double[] sorted(double[] scores) {
    if (scores.length < LEAST_FOR_RADIX) {
      Arrays.sort(scores);
      return scores;
    }
    return new ScoreSort(scores).sort(scores);
  }

  private double[] sort(double[] scores) {
    int[][] counts = new int[DIGITS][RADIX];
    for (double score : scores) {
      for (int digit = 0; digit < DIGITS; digit++) {
        counts[digit][digit(score, digit)]++;
      }
    }
    double[] source = scores;
    double[] target = new double[scores.length];
    for (int digit = 0; digit < DIGITS; digit++) {
      distribute(source, target, digit, counts[digit]);
      double[] filled = target;
      target = source;
      source = filled;
    }
    finish(source);
    return source;
  }

  private void distribute(double[] source, double[] target, int digit, int[] counts) {
    int[] next = new int[RADIX];
    for (int bucket = 1; bucket < RADIX; bucket++) {
      next[bucket] = next[bucket - 1] + counts[bucket - 1];
    }
    for (double score : source) {
      target[next[digit(score, digit)]++] = score;
    }
  }

  /** Sorts each stretch of equal prefixes in which two neighbours are out of order. */
  private void finish(double[] scores) {
    int next = 1;
    while (next < scores.length) {
      if (scores[next - 1] > scores[next]) {
        long prefix = prefix(scores[next]);
        int from = next - 1;
        while (from > 0 && prefix(scores[from - 1]) == prefix) {
          from--;
        }
        while (next + 1 < scores.length && prefix(scores[next + 1]) == prefix) {
          next++;
        }
        Arrays.sort(scores, from, next + 1);
      }
      next++;
    }
  }

  private int digit(double score, int digit) {
    return (int) (prefix(score) >>> (digit * DIGIT_BITS)) & (RADIX - 1);
  }

  private long prefix(double score) {
    return (key(score) - leastKey) >>> ignoredBits;
  }

  /** A long that orders as the double does. */
  private static long key(double score) {
    long bits = Double.doubleToRawLongBits(score);
    return bits ^ ((bits >> 63) >>> 1);
  }
}
