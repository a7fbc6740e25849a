package org.jelboost.internal;

import java.util.Arrays;

/**
 * Sorts numbers, which is most of the cost of a large interval. Three radix passes order the
 * leading 33 bits that vary, and a comparison sort finishes the few values that share them.
 */
public final class RadixSort {
  private static final int LEAST_FOR_RADIX = 1024;
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 3;
  private static final int RADIX = 1 << DIGIT_BITS;

  private final long leastKey;
  private final int ignoredBits;

  private RadixSort(double[] values) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (double value : values) {
      least = Math.min(least, key(value));
      most = Math.max(most, key(value));
    }
    leastKey = least;
    int varyingBits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    ignoredBits = Math.max(0, varyingBits - DIGITS * DIGIT_BITS);
  }

  /** The values, which hold no NaN, in ascending order. The argument is used as scratch space. */
  public static double[] sorted(double[] values) {
    if (values.length < LEAST_FOR_RADIX) {
      Arrays.sort(values);
      return values;
    }
    return new RadixSort(values).sort(values);
  }

  private double[] sort(double[] values) {
    int[][] counts = new int[DIGITS][RADIX];
    for (double value : values) {
      for (int digit = 0; digit < DIGITS; digit++) {
        counts[digit][digit(value, digit)]++;
      }
    }
    double[] source = values;
    double[] target = new double[values.length];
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
    for (double value : source) {
      target[next[digit(value, digit)]++] = value;
    }
  }

  /** Sorts each stretch of equal prefixes in which two neighbours are out of order. */
  private void finish(double[] values) {
    int next = 1;
    while (next < values.length) {
      if (values[next - 1] > values[next]) {
        long prefix = prefix(values[next]);
        int from = next - 1;
        while (from > 0 && prefix(values[from - 1]) == prefix) {
          from--;
        }
        while (next + 1 < values.length && prefix(values[next + 1]) == prefix) {
          next++;
        }
        Arrays.sort(values, from, next + 1);
      }
      next++;
    }
  }

  private int digit(double value, int digit) {
    return (int) (prefix(value) >>> (digit * DIGIT_BITS)) & (RADIX - 1);
  }

  private long prefix(double value) {
    return (key(value) - leastKey) >>> ignoredBits;
  }

  /** A long that orders as the double does. */
  public static long key(double value) {
    return flipped(Double.doubleToRawLongBits(value));
  }

  /** The double that has this {@link #key}. */
  public static double valueOf(long key) {
    return Double.longBitsToDouble(flipped(key));
  }

  private static long flipped(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** How many of some sorted numbers are less than {@code value}. */
  public static int below(double[] ascending, double value) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
