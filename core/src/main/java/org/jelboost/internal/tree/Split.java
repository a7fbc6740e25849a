package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A way to divide a node's rows by the bins of one column. Sums are in fixed-point units.
 *
 * @param score the sum over both sides of G² / (H + l2), less any charge for nominal levels
 * @param lastLeftBin of a numeric column, the last bin that goes left
 * @param otherSideBins of a nominal column, the bins that do not go where missing cells go; else
 *     empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Split(
    int column,
    double score,
    long leftGradient,
    long leftWeight,
    boolean missingLeft,
    int lastLeftBin,
    int[] otherSideBins)
    implements Serializable {
  /** For each bin, 0 if it goes left and 1 if it goes right. */
  byte[] sideOfBin() {
    byte[] sides = new byte[ColumnBins.SLOTS];
    byte missingSide = (byte) (missingLeft ? 0 : 1);
    if (otherSideBins.length == 0) {
      Arrays.fill(sides, lastLeftBin + 1, sides.length, (byte) 1);
    } else {
      Arrays.fill(sides, missingSide);
      for (int bin : otherSideBins) {
        sides[bin] = (byte) (1 - missingSide);
      }
    }
    sides[ColumnBins.MISSING] = missingSide;
    return sides;
  }
}
