package org.jelboost.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;

/** One partition's training rows, by column, in a form that Spark can store. */
final class TableBlock implements Serializable {
  private static final long serialVersionUID = 1;

  /** A column that can travel. Without levels it is numeric or a date. */
  record Header(String name, List<String> levels, boolean date) implements Serializable {
    static Header of(Column column) {
      return new Header(column.name(), column.levels(), column.isDate());
    }

    Column column() {
      if (date) {
        return Column.date(name);
      }
      return levels.isEmpty() ? Column.numeric(name) : Column.nominal(name, levels);
    }
  }

  private final double[][] columns;
  private final double[] weights;
  private final @Nullable DesignColumn design;
  private final double[] keys;

  /**
   * Reads rows of the reader's inputs, which end with the target, any design's key, and a weight.
   */
  TableBlock(
      Iterator<Row> rows, FeatureReader reader, int columnCount, @Nullable DesignColumn design) {
    Doubles[] cells = Stream.generate(Doubles::new).limit(columnCount).toArray(Doubles[]::new);
    Doubles rowWeights = new Doubles();
    Doubles rowKeys = new Doubles();
    while (rows.hasNext()) {
      Row row = rows.next();
      double[] values = reader.read(row);
      for (int column = 0; column < cells.length; column++) {
        cells[column].add(values[column]);
      }
      rowWeights.add(Frames.number(row, row.length() - 1));
      if (design != null) {
        rowKeys.add(design.read(row, row.length() - 2));
      }
    }
    columns = Stream.of(cells).map(Doubles::toArray).toArray(double[][]::new);
    weights = rowWeights.toArray();
    this.design = design;
    keys = rowKeys.toArray();
  }

  Table table(List<Header> headers) {
    List<Column> all = headers.stream().map(Header::column).toList();
    Schema schema = Schema.of(all.subList(0, all.size() - 1), all.get(all.size() - 1));
    Table table = Table.ofColumns(schema, columns).withWeights(weights);
    return design == null ? table : table.withDesign(design.design(keys));
  }
}
