package org.jelboost.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cuts rows in time order into stretches, without ever parting the rows of one time. */
public final class Stretches {
  private final double[] times;

  /** The distinct times, ascending, and the number of rows before each. */
  private final double[] distinct;

  private final int[] rowsBefore;

  public Stretches(double[] times) {
    this.times = times;
    double[] sorted = RadixSort.sorted(times.clone());
    rowsBefore =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .toArray();
    distinct = Arrays.stream(rowsBefore).mapToDouble(i -> sorted[i]).toArray();
  }

  public int distinctTimes() {
    return distinct.length;
  }

  /**
   * The first time of each of {@code count} stretches, which share the rows about equally after a
   * leading share of them. Every stretch gets a time, and so does a lead; there must be enough.
   */
  public double[] starts(int count, double lead) {
    double[] starts = new double[count];
    int earliest = lead > 0 ? 1 : 0;
    double wanted = lead * times.length;
    for (int stretch = 0; stretch < count; stretch++) {
      int at = Math.min(Math.max(nearest(wanted), earliest), distinct.length - (count - stretch));
      starts[stretch] = distinct[at];
      earliest = at + 1;
      wanted = rowsBefore[at] + (double) (times.length - rowsBefore[at]) / (count - stretch);
    }
    return starts;
  }

  private int nearest(double rows) {
    int found = Arrays.binarySearch(rowsBefore, (int) Math.round(rows));
    int above = found >= 0 ? found : -found - 1;
    boolean belowIsNearer =
        above == rowsBefore.length
            || (above > 0 && rows - rowsBefore[above - 1] < rowsBefore[above] - rows);
    return belowIsNearer ? above - 1 : above;
  }

  /** Each row's block, from 0, among about √n of them. */
  public int[] usualBlocks() {
    return ofRows(starts(Math.min(distinct.length, (int) Math.sqrt(times.length)), 0));
  }

  /** Each row's stretch, from 0; −1 before the first start. */
  public int[] ofRows(double[] starts) {
    return Arrays.stream(times)
        .mapToInt(time -> Arrays.binarySearch(starts, time))
        .map(found -> found >= 0 ? found : -found - 2)
        .toArray();
  }
}
