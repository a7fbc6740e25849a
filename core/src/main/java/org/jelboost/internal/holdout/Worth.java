package org.jelboost.internal.holdout;

import java.util.Arrays;
import org.jelboost.internal.RadixSort;

/** How many independent rows some held-out values are worth, for reading a quantile off them. */
public final class Worth {
  private Worth() {}

  /**
   * The number of values divided by the design effect of their ranks: the number of groups if each
   * holds copies of one value, and about that of the values if a group's are unrelated.
   *
   * @param groups each value's group, from 0; empty if there are none
   */
  public static double of(double[] values, int[] groups) {
    if (groups.length == 0) {
      return values.length;
    }
    double[] sorted = RadixSort.sorted(values.clone());
    double[] sums = new double[Arrays.stream(groups).max().orElseThrow() + 1];
    double[] ranks = Arrays.stream(values).map(value -> place(sorted, value)).toArray();
    double mean = Arrays.stream(ranks).average().orElseThrow();
    double ofRows = 0;
    for (int i = 0; i < values.length; i++) {
      sums[groups[i]] += ranks[i] - mean;
      ofRows += (ranks[i] - mean) * (ranks[i] - mean);
    }
    double ofGroups = Arrays.stream(sums).map(sum -> sum * sum).sum();
    return ofGroups > ofRows ? values.length * ofRows / ofGroups : values.length;
  }

  /**
   * The share of the values that lies below the one that covers {@code level} of new rows. The k-th
   * of n independent values covers k / (n + 1); this picks the k nearest the level.
   */
  public static double shareCovering(double level, double worth) {
    return (level * (worth + 1) - 0.5) / worth;
  }

  /** Equal values get one place, somewhere among them. */
  private static int place(double[] sorted, double value) {
    return Math.abs(Arrays.binarySearch(sorted, value));
  }
}
