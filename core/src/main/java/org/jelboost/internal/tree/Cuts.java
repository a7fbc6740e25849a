package org.jelboost.internal.tree;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jelboost.data.Cells;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.Seeds;

/**
 * Chooses the cuts between a numeric column's bins: between all distinct values when they are few,
 * else at about equal counts. The result is the same whether the column is stored densely or not.
 */
final class Cuts {
  static final int SAMPLE_SIZE = 10_000;

  /** A sample with fewer non-zero values than this is too thin to place the cuts. */
  private static final int LEAST_NON_ZEROS = 2000;

  private Cuts() {}

  static double[] of(Cells cells, int maxBins) {
    double[] distinct = FewValues.of(cells, maxBins);
    if (distinct != null) {
      return betweenAll(distinct);
    }
    // A long column is sampled by rows; of a short or mostly empty one, every cell is taken.
    int rows = cells.size();
    Optional<double[]> sampled =
        rows > SAMPLE_SIZE && cells.storedCount() >= LEAST_NON_ZEROS / 2
            ? ofSampledRows(i -> cells.get((int) sampledRow(i, rows)), maxBins)
            : Optional.empty();
    return sampled.orElseGet(
        () ->
            ofCells(cells.storedCount(), cells::storedValue, rows - cells.storedCount(), maxBins));
  }

  static double[] betweenAll(double[] distinct) {
    double[] cuts = new double[Math.max(0, distinct.length - 1)];
    Arrays.setAll(cuts, i -> between(distinct[i], distinct[i + 1]));
    return cuts;
  }

  /** Sorted non-zero values, and the number of zeros that a sample of that size would hold. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record SortedValues(double[] values, double zeros) {}

  /** One row from each of many equal stretches; a fixed stride could fall in step with the data. */
  static long sampledRow(int index, long rows) {
    return (long) ((index + Seeds.uniform(Seeds.DEFAULT, index)) * rows / SAMPLE_SIZE) % rows;
  }

  /** The cuts from the cell in each {@link #sampledRow}; empty if too few hold anything. */
  static Optional<double[]> ofSampledRows(IntToDoubleFunction cell, int maxBins) {
    SortedValues sample = collect(SAMPLE_SIZE, cell, 0);
    return sample.values.length > LEAST_NON_ZEROS
        ? Optional.of(atEqualCounts(sample, maxBins))
        : Optional.empty();
  }

  /** The cuts from {@code count} cells and a number of further zeros. */
  static double[] ofCells(int count, IntToDoubleFunction cell, double otherZeros, int maxBins) {
    return atEqualCounts(collect(count, cell, otherZeros), maxBins);
  }

  private static SortedValues collect(int count, IntToDoubleFunction cell, double otherZeros) {
    double[] values = new double[count + 1];
    int size = 0;
    int zeros = 0;
    for (int i = 0; i < count; i++) {
      double value = cell.applyAsDouble(i);
      zeros += value == 0 ? 1 : 0;
      if (Math.abs(value) > 0) {
        values[size++] = Tree.finite(value);
      }
    }
    // One 0 marks the place of all the zeros.
    double[] sorted =
        RadixSort.sorted(Arrays.copyOf(values, zeros + otherZeros > 0 ? size + 1 : size));
    return new SortedValues(sorted, zeros + otherZeros);
  }

  private static double[] atEqualCounts(SortedValues sample, int maxBins) {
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

  /** A cut with low ≤ cut &lt; high; where it fits, one that an export to floats can keep. */
  private static double between(double low, double high) {
    double middle = low / 2 + high / 2;
    double rounded = Floats.cutNear(middle);
    double cut = rounded >= low && rounded < high ? rounded : middle;
    // Adding 0 turns −0 into 0, which the sign test in Tree.exceeds relies on.
    return (cut >= low && cut < high ? cut : low) + 0.0;
  }
}
