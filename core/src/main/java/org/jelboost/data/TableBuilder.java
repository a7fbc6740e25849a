package org.jelboost.data;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.InvalidInputException;

/**
 * Builds a {@link Table} row by row. A row holds a cell for each of {@link Schema#columns()}: the
 * features, then the target. Columns that are mostly 0 are stored sparsely.
 */
public final class TableBuilder {
  private final Schema schema;
  private final List<Column> columns;
  private final List<GrowingCells> cells = new ArrayList<>();
  private final GrowingCells weights = new GrowingCells();
  private int rows;
  private boolean built;

  TableBuilder(Schema schema) {
    this.schema = schema;
    this.columns = schema.columns();
    columns.forEach(column -> cells.add(new GrowingCells()));
  }

  /** Adds a row of weight 1. */
  public TableBuilder addRow(double... values) {
    return addRow(values, 1);
  }

  /** Adds a row with a weight. The array is not kept, so it can be reused. */
  public TableBuilder addRow(double[] values, double weight) {
    if (values.length != columns.size()) {
      throw new InvalidInputException(
          "row %d has %d cells for %d columns".formatted(rows + 1, values.length, columns.size()));
    }
    for (int column = 0; column < values.length; column++) {
      columns.get(column).checkCell(values[column], rows);
    }
    int row = startRow(weight);
    for (int column = 0; column < values.length; column++) {
      cells.get(column).set(row, values[column]);
    }
    return this;
  }

  /** Adds a row whose cells are 0 except in the columns at {@code indexes}, which must rise. */
  public TableBuilder addSparseRow(int[] indexes, double[] values, double weight) {
    if (indexes.length != values.length) {
      throw new InvalidInputException(
          "row %d has %d values for %d indexes".formatted(rows + 1, values.length, indexes.length));
    }
    for (int i = 0; i < indexes.length; i++) {
      if (indexes[i] <= (i == 0 ? -1 : indexes[i - 1]) || indexes[i] >= columns.size()) {
        throw new InvalidInputException(
            "row %d has the column index %d; indexes must rise from 0 to at most %d"
                .formatted(rows + 1, indexes[i], columns.size() - 1));
      }
      columns.get(indexes[i]).checkCell(values[i], rows);
    }
    int row = startRow(weight);
    for (int i = 0; i < indexes.length; i++) {
      cells.get(indexes[i]).set(row, values[i]);
    }
    return this;
  }

  /** The table. The builder cannot be used afterwards. */
  public Table build() {
    checkOpen();
    built = true;
    List<Cells> finished = cells.stream().map(column -> column.finish(rows)).toList();
    return Table.assemble(schema, finished, rows).withWeights(weights.finish(rows).toArray());
  }

  private int startRow(double weight) {
    checkOpen();
    Table.checkWeight(weight, rows);
    weights.set(rows, weight);
    return rows++;
  }

  private void checkOpen() {
    if (built) {
      throw new IllegalStateException("the table has been built already");
    }
  }
}
