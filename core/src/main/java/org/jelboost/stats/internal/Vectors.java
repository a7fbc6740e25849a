package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Sample;

/** Arrays of one number a row. */
public final class Vectors {
  private Vectors() {}

  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] values = new double[length];
    Arrays.setAll(values, entry);
    return values;
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  public static double[] gather(double[] values, int[] rows) {
    double[] gathered = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      gathered[i] = values[rows[i]];
    }
    return gathered;
  }

  public static double[] join(double[] first, double[] second) {
    double[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }

  /** The compensated sum of {@code length} terms. */
  public static double sum(int length, IntToDoubleFunction term) {
    return IntStream.range(0, length).mapToDouble(term).sum();
  }

  public static double dot(double[] first, double[] second) {
    return sum(first.length, i -> first[i] * second[i]);
  }

  /** The mean of values that each stand for a count of cases. */
  public static double mean(double[] values, double[] counts) {
    return dot(values, counts) / Arrays.stream(counts).sum();
  }

  /** The standard deviation, with divisor n − 1, of finite values of any size. */
  public static double deviation(double[] values) {
    return Sample.of(values, null).moments().spread() / Math.sqrt(values.length - 1.0);
  }

  public static boolean isConstant(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }
}
