package org.jelboost.data;

import java.util.Arrays;

/** A column being filled row by row. It stays sparse for as long as that takes less memory. */
final class GrowingCells {
  private static final int LEAST_CELLS_TO_GO_DENSE = 64;
  private static final int[] NO_ROWS = {};
  private static final double[] NO_VALUES = {};

  private boolean dense;
  private int[] rows = NO_ROWS;
  private double[] values = NO_VALUES;
  private int stored;

  /** Rows must rise from call to call; those skipped hold 0. */
  void set(int row, double value) {
    if (dense) {
      if (row >= values.length) {
        values = Arrays.copyOf(values, grown(row));
      }
      values[row] = value;
    } else if (value != 0) {
      append(row, value);
    }
  }

  private void append(int row, double value) {
    if (stored == rows.length) {
      rows = Arrays.copyOf(rows, grown(stored));
      values = Arrays.copyOf(values, rows.length);
    }
    rows[stored] = row;
    values[stored++] = value;
    if (stored >= LEAST_CELLS_TO_GO_DENSE && isCrowded(row + 1)) {
      values = sparse(row + 1).toArray();
      rows = NO_ROWS;
      dense = true;
    }
  }

  /** Hands over the cells and lets go of the spare capacity. */
  Cells finish(int size) {
    Cells cells;
    if (dense) {
      cells = new DenseCells(Arrays.copyOf(values, size));
    } else {
      cells = isCrowded(size) ? new DenseCells(sparse(size).toArray()) : sparse(size);
    }
    rows = NO_ROWS;
    values = NO_VALUES;
    return cells;
  }

  private boolean isCrowded(int size) {
    return stored > size / 3;
  }

  private Cells sparse(int size) {
    return new SparseCells(size, Arrays.copyOf(rows, stored), Arrays.copyOf(values, stored));
  }

  private static int grown(int length) {
    return length + length / 2 + 4;
  }
}
