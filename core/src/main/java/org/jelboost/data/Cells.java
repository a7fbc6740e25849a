package org.jelboost.data;

import java.util.function.DoubleUnaryOperator;

/** The immutable cells of one column, stored densely or as the non-zero cells alone. */
public abstract sealed class Cells permits DenseCells, SparseCells {
  Cells() {}

  /** A dense copy of {@code values}. */
  public static Cells of(double... values) {
    return new DenseCells(values.clone());
  }

  /** The number of rows. */
  public abstract int size();

  /** The cell in {@code row}: a number, the index of a level, or NaN when missing. */
  public abstract double get(int row);

  /** How many cells are stored. Every other cell is 0; a stored one may be 0 too. */
  public abstract int storedCount();

  /** The row of a stored cell. Rows rise with {@code stored}. */
  public abstract int storedRow(int stored);

  /** The value of a stored cell. */
  public abstract double storedValue(int stored);

  /** Copies rows {@code from} up to, not including, {@code to} to the start of {@code into}. */
  public abstract void copyTo(int from, int to, double[] into);

  /** A dense copy. */
  public final double[] toArray() {
    double[] values = new double[size()];
    copyTo(0, values.length, values);
    return values;
  }

  abstract Cells select(RowSelection selection);

  /** Dense cells that hold {@code recode} of each of these. */
  public final Cells map(DoubleUnaryOperator recode) {
    double[] values = toArray();
    for (int row = 0; row < values.length; row++) {
      values[row] = recode.applyAsDouble(values[row]);
    }
    return new DenseCells(values);
  }
}
