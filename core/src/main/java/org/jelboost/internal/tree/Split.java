package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;

/** A way to divide a node's rows by the bins of one column. Sums are in fixed-point units. */
final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  final int column;

  /** The sum over both sides of G² / (H + l2), less any charge for nominal levels. */
  final double score;

  final long leftGradient;
  final long leftWeight;
  final boolean missingLeft;

  /** Of a numeric column, the last bin that goes left. */
  final int lastLeftBin;

  /** Of a nominal column, the bins that do not go where missing cells go; else empty. */
  private final int[] otherSideBins;

  Split(
      int column,
      double score,
      long leftGradient,
      long leftWeight,
      boolean missingLeft,
      int lastLeftBin,
      int[] otherSideBins) {
    this.column = column;
    this.score = score;
    this.leftGradient = leftGradient;
    this.leftWeight = leftWeight;
    this.missingLeft = missingLeft;
    this.lastLeftBin = lastLeftBin;
    this.otherSideBins = otherSideBins;
  }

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
