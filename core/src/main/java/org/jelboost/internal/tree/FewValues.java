package org.jelboost.internal.tree;

import java.util.Arrays;
import org.jelboost.data.Cells;
import org.jspecify.annotations.Nullable;

/** Finds a column's distinct values without sorting it, and gives up as soon as there are many. */
final class FewValues {
  private static final int HASH_BITS = 10;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final double[] slots = new double[1 << HASH_BITS];
  private final double[] found;
  private int size;
  private boolean hasZero;

  private FewValues(int limit) {
    this.found = new double[limit + 1];
  }

  /** The sorted distinct values, or null if there are more than {@code limit} (at most 255). */
  static double @Nullable [] of(Cells cells, int limit) {
    FewValues values = new FewValues(limit);
    if (cells.storedCount() < cells.size()) {
      values.add(0);
    }
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      double value = cells.storedValue(stored);
      if (!Double.isNaN(value)) {
        values.add(Tree.finite(value));
        if (values.size > limit) {
          return null;
        }
      }
    }
    double[] sorted = Arrays.copyOf(values.found, values.size);
    Arrays.sort(sorted);
    return sorted;
  }

  private void add(double value) {
    if (value == 0) {
      size += hasZero ? 0 : 1;
      hasZero = true;
      return;
    }
    int slot = (int) ((Double.doubleToRawLongBits(value) * GOLDEN_RATIO) >>> (64 - HASH_BITS));
    while (slots[slot] != value) {
      if (slots[slot] == 0) {
        slots[slot] = value;
        found[size++] = value;
        return;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
  }
}
