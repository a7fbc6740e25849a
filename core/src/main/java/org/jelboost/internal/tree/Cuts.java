package org.jelboost.internal.tree;

import java.util.Arrays;
import org.jelboost.data.Cells;
import org.jelboost.internal.Seeds;

/**
 * Chooses the cuts between a numeric column's bins: between all distinct values when they are few,
 * else at about equal counts. The result is the same whether the column is stored densely or not.
 */
final class Cuts {
  private static final int SAMPLE_SIZE = 50_000;

  private Cuts() {}

  static double[] of(Cells cells, int maxBins) {
    double[] distinct = FewValues.of(cells, maxBins);
    if (distinct == null) {
      return atEqualCounts(sortedSample(cells), maxBins);
    }
    double[] cuts = new double[Math.max(0, distinct.length - 1)];
    Arrays.setAll(cuts, i -> between(distinct[i], distinct[i + 1]));
    return cuts;
  }

  /** Sorted non-zero values, and the number of zeros that a sample of that size would hold. */
  private static final class Sample {
    final double[] values;
    final double zeros;

    Sample(double[] values, double zeros) {
      this.values = values;
      this.zeros = zeros;
    }
  }

  private static Sample sortedSample(Cells cells) {
    int zeros = cells.size() - cells.storedCount();
    int others = 0;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      double value = cells.storedValue(stored);
      zeros += value == 0 ? 1 : 0;
      others += Math.abs(value) > 0 ? 1 : 0;
    }
    double share = Math.min(1, (double) SAMPLE_SIZE / others);
    double[] values = new double[Math.min(others, 2 * SAMPLE_SIZE) + 1];
    int size = 0;
    for (int stored = 0; stored < cells.storedCount() && size + 1 < values.length; stored++) {
      if (share == 1 || Seeds.uniform(Seeds.DEFAULT, cells.storedRow(stored)) < share) {
        double value = cells.storedValue(stored);
        if (Math.abs(value) > 0) {
          values[size++] = Tree.finite(value);
        }
      }
    }
    // One 0 marks the place of all the zeros.
    double[] sorted = Arrays.copyOf(values, zeros > 0 ? size + 1 : size);
    Arrays.sort(sorted);
    return new Sample(sorted, zeros * share);
  }

  private static double[] atEqualCounts(Sample sample, int maxBins) {
    double[] values = sample.values;
    double[] cuts = new double[maxBins - 1];
    int made = 0;
    // A mass of zeros takes one bin, and must not make the bins around it coarser.
    double zeroCount = Math.min(sample.zeros, Math.ceil((double) values.length / maxBins));
    double left = values.length + Math.max(0, zeroCount - 1);
    double inBin = 0;
    for (int start = 0; start < values.length && made < cuts.length; ) {
      int end = start + 1;
      while (end < values.length && values[end] == values[start]) {
        end++;
      }
      double count = values[start] == 0 ? zeroCount : end - start;
      if (inBin > 0 && inBin + count / 2 >= left / (maxBins - made)) {
        cuts[made++] = between(values[start - 1], values[start]);
        left -= inBin;
        inBin = 0;
      }
      inBin += count;
      start = end;
    }
    return Arrays.copyOf(cuts, made);
  }

  /** A cut with low ≤ cut &lt; high; a float where one fits, so that exports to float32 agree. */
  private static double between(double low, double high) {
    double middle = low / 2 + high / 2;
    double rounded = (float) middle;
    double cut = rounded >= low && rounded < high ? rounded : middle;
    // Adding 0 turns −0 into 0, which the sign test in Tree.exceeds relies on.
    return (cut >= low && cut < high ? cut : low) + 0.0;
  }
}
