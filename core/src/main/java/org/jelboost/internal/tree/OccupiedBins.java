package org.jelboost.internal.tree;

/** One column's histogram in one node: the sums of the bins that have rows, in rising order. */
final class OccupiedBins {
  final int[] bins = new int[ColumnBins.SLOTS];
  final long[] gradients = new long[ColumnBins.SLOTS];
  final long[] weights = new long[ColumnBins.SLOTS];
  int size;
  long missingGradient;
  long missingWeight;

  /** Loads the column whose packed sums start at {@code offset}. */
  void loadPacked(long[] packed, int offset, int binCount) {
    int count = 0;
    for (int bin = 0; bin < binCount; bin++) {
      long sums = packed[offset + bin];
      bins[count] = bin;
      gradients[count] = sums;
      // Writing always and advancing only past occupied bins leaves no branch to mispredict.
      count += (int) (-PackedGradients.weightOf(sums) >>> 63);
    }
    for (int i = 0; i < count; i++) {
      weights[i] = PackedGradients.weightOf(gradients[i]);
      gradients[i] = PackedGradients.gradientOf(gradients[i]);
    }
    size = count;
    missingGradient = PackedGradients.gradientOf(packed[offset + ColumnBins.MISSING]);
    missingWeight = PackedGradients.weightOf(packed[offset + ColumnBins.MISSING]);
  }

  /** Loads the packed sums of the bins whose bits are set, and leaves both arrays all 0. */
  void drain(long[] packed, long[] touched) {
    int count = 0;
    for (int word = 0; word < touched.length; word++) {
      for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
        int bin = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        set(
            count++,
            bin,
            PackedGradients.gradientOf(packed[bin]),
            PackedGradients.weightOf(packed[bin]));
        packed[bin] = 0;
      }
      touched[word] = 0;
    }
    boolean anyMissing = count > 0 && bins[count - 1] == ColumnBins.MISSING;
    size = anyMissing ? count - 1 : count;
    missingGradient = anyMissing ? gradients[size] : 0;
    missingWeight = anyMissing ? weights[size] : 0;
  }

  /** Loads the column whose gradients and weights start at two places in {@code sums}. */
  void load(long[] sums, int gradientStart, int weightStart, int binCount) {
    int count = 0;
    for (int bin = 0; bin < binCount; bin++) {
      long weight = sums[weightStart + bin];
      set(count, bin, sums[gradientStart + bin], weight);
      count += (int) (-weight >>> 63);
    }
    size = count;
    missingGradient = sums[gradientStart + ColumnBins.MISSING];
    missingWeight = sums[weightStart + ColumnBins.MISSING];
  }

  /**
   * Loads the pairs of gradient and weight in {@code sums[start..end)}, the last for missing cells.
   * Whatever they leave of the node's totals belongs to {@code zeroBin}.
   */
  void loadPairs(long[] sums, int start, int end, int zeroBin, Node node) {
    long zeroGradient = node.gradient;
    long zeroWeight = node.weight;
    for (int place = start; place < end; place += 2) {
      zeroGradient -= sums[place];
      zeroWeight -= sums[place + 1];
    }
    int count = 0;
    for (int bin = 0, place = start; place < end - 2; bin++, place += 2) {
      long weight = sums[place + 1] + (bin == zeroBin ? zeroWeight : 0);
      set(count, bin, sums[place] + (bin == zeroBin ? zeroGradient : 0), weight);
      count += (int) (-weight >>> 63);
    }
    size = count;
    missingGradient = sums[end - 2];
    missingWeight = sums[end - 1];
  }

  /** Orders levels by their leaf values; the best subset is then a prefix (Fisher 1958). */
  void sortByMean(double smoothing) {
    for (int next = 1; next < size; next++) {
      int bin = bins[next];
      long gradient = gradients[next];
      long weight = weights[next];
      int place = next;
      while (place > 0
          && gradients[place - 1] * (weight + smoothing)
              > gradient * (weights[place - 1] + smoothing)) {
        set(place, bins[place - 1], gradients[place - 1], weights[place - 1]);
        place--;
      }
      set(place, bin, gradient, weight);
    }
  }

  /** Leaves two bins: those up to the one at {@code last} merged, and the others merged. */
  void mergeAround(int last) {
    int lastBin = bins[last];
    int nextBin = bins[last + 1];
    set(0, lastBin, sum(gradients, 0, last + 1), sum(weights, 0, last + 1));
    set(1, nextBin, sum(gradients, last + 1, size), sum(weights, last + 1, size));
    size = 2;
  }

  private static long sum(long[] values, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  private void set(int place, int bin, long gradient, long weight) {
    bins[place] = bin;
    gradients[place] = gradient;
    weights[place] = weight;
  }
}
