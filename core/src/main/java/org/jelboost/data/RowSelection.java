package org.jelboost.data;

import java.util.Arrays;
import org.jelboost.InvalidInputException;

/** Chosen rows, with the reverse lookup that lets a sparse column be selected by its non-zeros. */
final class RowSelection {
  private final int[] rows;
  private final int[] firstPlace;
  private final int[] nextPlace;

  RowSelection(int[] rows, int sourceRows) {
    this.rows = rows;
    this.firstPlace = new int[sourceRows];
    this.nextPlace = new int[rows.length];
    Arrays.fill(firstPlace, -1);
    for (int place = rows.length - 1; place >= 0; place--) {
      int row = rows[place];
      if (row < 0 || row >= sourceRows) {
        throw new InvalidInputException(
            "row index " + row + " is outside a table of " + sourceRows + " rows");
      }
      nextPlace[place] = firstPlace[row];
      firstPlace[row] = place;
    }
  }

  int size() {
    return rows.length;
  }

  /** The first place that a source row takes in the selection, or −1. */
  int firstPlaceOf(int row) {
    return firstPlace[row];
  }

  /** The next place taken by the same source row, or −1. */
  int nextPlace(int place) {
    return nextPlace[place];
  }

  double[] gather(double[] source) {
    double[] chosen = new double[rows.length];
    for (int place = 0; place < rows.length; place++) {
      chosen[place] = source[rows[place]];
    }
    return chosen;
  }
}
