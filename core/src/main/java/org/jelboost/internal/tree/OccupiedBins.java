package org.jelboost.internal.tree;

/** One column's histogram in one node: the sums of the bins that have rows, in rising order. */
final class OccupiedBins {
  final int[] bins = new int[ColumnBins.SLOTS];
  final long[] gradients = new long[ColumnBins.SLOTS];
  final long[] weights = new long[ColumnBins.SLOTS];
  int size;
  long missingGradient;
  long missingWeight;

  void clear() {
    size = 0;
    missingGradient = 0;
    missingWeight = 0;
  }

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

  /** Loads the column whose separate sums start at {@code offset}. */
  void load(long[] gradientSums, long[] weightSums, int offset, int binCount) {
    int count = 0;
    for (int bin = 0; bin < binCount; bin++) {
      long weight = weightSums[offset + bin];
      bins[count] = bin;
      gradients[count] = gradientSums[offset + bin];
      weights[count] = weight;
      count += (int) (-weight >>> 63);
    }
    size = count;
    missingGradient = gradientSums[offset + ColumnBins.MISSING];
    missingWeight = weightSums[offset + ColumnBins.MISSING];
  }

  /** Adds one row; bins must not fall from call to call. */
  void addRow(int bin, long packed) {
    long gradient = PackedGradients.gradientOf(packed);
    long weight = PackedGradients.weightOf(packed);
    if (bin == ColumnBins.MISSING) {
      missingGradient += gradient;
      missingWeight += weight;
    } else if (size > 0 && bins[size - 1] == bin) {
      gradients[size - 1] += gradient;
      weights[size - 1] += weight;
    } else {
      set(size++, bin, gradient, weight);
    }
  }

  /** Gives {@code bin} whatever the other bins leave of the node's totals. */
  void addRemainder(int bin, long nodeGradient, long nodeWeight) {
    long gradient = nodeGradient - missingGradient;
    long weight = nodeWeight - missingWeight;
    for (int i = 0; i < size; i++) {
      gradient -= gradients[i];
      weight -= weights[i];
    }
    if (weight > 0) {
      int place = size++;
      for (; place > 0 && bins[place - 1] > bin; place--) {
        set(place, bins[place - 1], gradients[place - 1], weights[place - 1]);
      }
      set(place, bin, gradient, weight);
    }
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
