package org.jelboost.data;

import java.util.Arrays;
import java.util.Objects;

final class SparseCells extends Cells {
  private final int size;
  private final int[] rows;
  private final double[] values;

  SparseCells(int size, int[] rows, double[] values) {
    this.size = size;
    this.rows = rows;
    this.values = values;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double get(int row) {
    int stored = Arrays.binarySearch(rows, Objects.checkIndex(row, size));
    return stored < 0 ? 0 : values[stored];
  }

  @Override
  public int storedCount() {
    return rows.length;
  }

  @Override
  public int storedRow(int stored) {
    return rows[stored];
  }

  @Override
  public double storedValue(int stored) {
    return values[stored];
  }

  @Override
  public void copyTo(int from, int to, double[] into) {
    Objects.checkFromToIndex(from, to, size);
    Arrays.fill(into, 0, to - from, 0);
    int found = Arrays.binarySearch(rows, from);
    for (int i = found < 0 ? -found - 1 : found; i < rows.length && rows[i] < to; i++) {
      into[rows[i] - from] = values[i];
    }
  }

  @Override
  Cells select(RowSelection selection) {
    int count = 0;
    for (int row : rows) {
      for (int at = selection.firstPlaceOf(row); at >= 0; at = selection.nextPlace(at)) {
        count++;
      }
    }
    // The new row in the high half sorts the cells; the low half remembers where each came from.
    long[] moves = new long[count];
    int filled = 0;
    for (int stored = 0; stored < rows.length; stored++) {
      for (int at = selection.firstPlaceOf(rows[stored]); at >= 0; at = selection.nextPlace(at)) {
        moves[filled++] = ((long) at << 32) | stored;
      }
    }
    Arrays.sort(moves);
    int[] newRows = new int[count];
    double[] newValues = new double[count];
    for (int i = 0; i < count; i++) {
      newRows[i] = (int) (moves[i] >>> 32);
      newValues[i] = values[(int) moves[i]];
    }
    return new SparseCells(selection.size(), newRows, newValues);
  }
}
