package org.jelboost.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.calendar.DateView;

/** Small tables of points for the tests of everything that measures distances. */
public final class Clouds {
  private Clouds() {}

  public static double[][] normal(int rows, int columns, long seed) {
    Random random = new Random(seed);
    double[][] cells = new double[rows][columns];
    for (double[] row : cells) {
      Arrays.setAll(row, column -> random.nextGaussian());
    }
    return cells;
  }

  public static Table table(double[]... rows) {
    List<Column> columns =
        IntStream.range(0, rows[0].length).mapToObj(c -> Column.numeric("x" + (100 + c))).toList();
    TableBuilder builder = Table.builder(Schema.of(columns));
    Arrays.stream(rows).forEach(builder::addRow);
    return builder.build();
  }

  /** The same features in reverse order, with a column of zeros among them and no target. */
  public static Table rearranged(Table table) {
    List<Column> columns = new ArrayList<>(table.schema().features());
    Collections.reverse(columns);
    List<double[]> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(table.cells(column.name()).toArray()));
    columns.add(1, Column.numeric("empty"));
    cells.add(1, new double[table.rowCount()]);
    return Table.ofColumns(Schema.of(columns), cells.toArray(double[][]::new));
  }

  public static Point[] points(Table table, Spread spread) {
    int[] rows = IntStream.range(0, table.rowCount()).toArray();
    return Embedding.fit(table, rows, spread, DateView.INSTANT).points(table);
  }

  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
