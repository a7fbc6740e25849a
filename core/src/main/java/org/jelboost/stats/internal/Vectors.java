package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.Values;

/** Arrays of one number a row. */
public final class Vectors {
  private static final int BLOCK = 256;

  private Vectors() {}

  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] values = new double[length];
    Arrays.setAll(values, entry);
    return values;
  }

  public static double[] filled(int length, double value) {
    return Values.filled(length, value);
  }

  public static double[] gather(double[] values, int[] rows) {
    double[] gathered = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      gathered[i] = values[rows[i]];
    }
    return gathered;
  }

  public static int[] gather(int[] values, int[] rows) {
    int[] gathered = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      gathered[i] = values[rows[i]];
    }
    return gathered;
  }

  /** Undoes {@link #gather} for rows that each occur once. */
  static double[] scatter(double[] gathered, int[] rows) {
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[rows[i]] = gathered[i];
    }
    return values;
  }

  /** Turns counts into their running totals. */
  public static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  public static double[] join(double[] first, double[] second) {
    return MathArrays.concatenate(first, second);
  }

  /** The compensated sum of {@code length} terms. */
  public static double sum(int length, IntToDoubleFunction term) {
    return IntStream.range(0, length).mapToDouble(term).sum();
  }

  /** Summed block by block, which keeps the rounding error from growing with the length. */
  public static double sum(double[] values) {
    double total = 0;
    for (int from = 0; from < values.length; from += BLOCK) {
      double block = 0;
      for (int i = from, end = Math.min(values.length, from + BLOCK); i < end; i++) {
        block += values[i];
      }
      total += block;
    }
    return total;
  }

  /** Σ first · second, summed block by block. */
  public static double dot(double[] first, double[] second) {
    double total = 0;
    for (int from = 0; from < first.length; from += BLOCK) {
      double block = 0;
      for (int i = from, end = Math.min(first.length, from + BLOCK); i < end; i++) {
        block += first[i] * second[i];
      }
      total += block;
    }
    return total;
  }

  /** The mean of values that each stand for a count of cases. */
  public static double mean(double[] values, double[] counts) {
    return dot(values, counts) / sum(counts);
  }

  /** The standard deviation, with divisor n − 1, of finite values of any size. */
  public static double deviation(double[] values) {
    return Sample.of(values, null).moments().spread() / Math.sqrt(values.length - 1.0);
  }

  public static boolean isConstant(double[] values) {
    for (double value : values) {
      if (value != values[0]) {
        return false;
      }
    }
    return true;
  }
}
