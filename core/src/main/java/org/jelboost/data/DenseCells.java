package org.jelboost.data;

final class DenseCells extends Cells {
  private final double[] values;

  DenseCells(double[] values) {
    this.values = values;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public double get(int row) {
    return values[row];
  }

  @Override
  public int storedCount() {
    return values.length;
  }

  @Override
  public int storedRow(int stored) {
    return stored;
  }

  @Override
  public double storedValue(int stored) {
    return values[stored];
  }

  @Override
  public void copyTo(int from, int to, double[] into) {
    System.arraycopy(values, from, into, 0, to - from);
  }

  @Override
  Cells select(RowSelection selection) {
    return new DenseCells(selection.gather(values));
  }
}
