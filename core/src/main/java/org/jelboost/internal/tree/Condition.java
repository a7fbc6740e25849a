package org.jelboost.internal.tree;

import java.util.BitSet;

/** The test at a branch of a fitted tree. */
public sealed interface Condition {
  int feature();

  /** Whether a missing cell goes left. */
  boolean missingLeft();

  boolean goesLeft(double cell);

  /** Numbers up to the threshold go left. Infinities count as the largest finite numbers. */
  record AtMost(int feature, double threshold, boolean missingLeft) implements Condition {
    @Override
    public boolean goesLeft(double cell) {
      return Double.isNaN(cell) ? missingLeft : Tree.finite(cell) <= threshold;
    }
  }

  /**
   * The listed levels go the other way than missing cells do. Any other level, an unseen one
   * included, goes with the missing cells.
   */
  record Among(int feature, BitSet levels, boolean missingLeft) implements Condition {
    @Override
    public boolean goesLeft(double cell) {
      return (cell >= 0 && levels.get((int) cell)) != missingLeft;
    }
  }
}
