package org.jelboost.internal.tree;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jelboost.data.Cells;
import org.jelboost.internal.Seeds;

/**
 * Chooses the cuts between a numeric column's bins: between all distinct values when they are few,
 * else at about equal counts. The result is the same whether the column is stored densely or not.
 */
final class Cuts {
  private static final int SAMPLE_SIZE = 10_000;

  /** A sample with fewer non-zero values than this is too thin to place the cuts. */
  private static final int LEAST_NON_ZEROS = 2000;

  private Cuts() {}

  static double[] of(Cells cells, int maxBins) {
    double[] distinct = FewValues.of(cells, maxBins);
    if (distinct == null) {
      return atEqualCounts(sample(cells), maxBins);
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

  /** Samples rows of a long column; of a short or mostly empty one, takes every cell. */
  private static Sample sample(Cells cells) {
    int rows = cells.size();
    if (rows > SAMPLE_SIZE && cells.storedCount() >= LEAST_NON_ZEROS / 2) {
      // One row from each of many equal stretches; a fixed stride could fall in step with the data.
      Sample sample =
          collect(
              SAMPLE_SIZE,
              i ->
                  cells.get(
                      (int) ((i + Seeds.uniform(Seeds.DEFAULT, i)) * rows / SAMPLE_SIZE) % rows),
              0);
      if (sample.values.length > LEAST_NON_ZEROS) {
        return sample;
      }
    }
    return collect(cells.storedCount(), cells::storedValue, rows - cells.storedCount());
  }

  private static Sample collect(int count, IntToDoubleFunction cell, int otherZeros) {
    double[] values = new double[count + 1];
    int size = 0;
    int zeros = otherZeros;
    for (int i = 0; i < count; i++) {
      double value = cell.applyAsDouble(i);
      zeros += value == 0 ? 1 : 0;
      if (Math.abs(value) > 0) {
        values[size++] = Tree.finite(value);
      }
    }
    // One 0 marks the place of all the zeros.
    double[] sorted = Arrays.copyOf(values, zeros > 0 ? size + 1 : size);
    Arrays.sort(sorted);
    return new Sample(sorted, zeros);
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
