package org.jelboost.benchmarks.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;

/** A table as the native libraries take it: floats by row, compressed if it is very sparse. */
public final class Matrix {
  public final int rows;
  public final int columns;
  public final float[] values;
  final float[] targets;

  /** Of a compressed matrix, where each row starts in {@link #values}; else empty. */
  final int[] rowStarts;

  final int[] columnOfValue;

  public Matrix(Table table) {
    this.rows = table.rowCount();
    this.columns = table.featureCount();
    long stored = IntStream.range(0, columns).mapToLong(i -> table.feature(i).storedCount()).sum();
    boolean compressed = stored < (long) rows * columns / 20;
    this.values = new float[Math.toIntExact(compressed ? stored : (long) rows * columns)];
    this.rowStarts = compressed ? rowStarts(table) : new int[0];
    this.columnOfValue = new int[compressed ? values.length : 0];
    int[] next = rowStarts.clone();
    for (int column = 0; column < columns; column++) {
      Cells cells = table.feature(column);
      for (int cell = 0; cell < cells.storedCount(); cell++) {
        int row = cells.storedRow(cell);
        int place = compressed ? next[row]++ : row * columns + column;
        values[place] = (float) cells.storedValue(cell);
        if (compressed) {
          columnOfValue[place] = column;
        }
      }
    }
    this.targets = new float[rows];
    Cells target = table.target();
    for (int row = 0; row < rows; row++) {
      targets[row] = (float) target.get(row);
    }
  }

  boolean isCompressed() {
    return rowStarts.length > 0;
  }

  private static int[] rowStarts(Table table) {
    int[] starts = new int[table.rowCount() + 1];
    for (int column = 0; column < table.featureCount(); column++) {
      Cells cells = table.feature(column);
      for (int cell = 0; cell < cells.storedCount(); cell++) {
        starts[cells.storedRow(cell) + 1]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    return starts;
  }

  /** Both peers give one probability for two classes. */
  static double[] withComplement(double[] outputs) {
    return outputs.length == 1 ? new double[] {1 - outputs[0], outputs[0]} : outputs;
  }
}
