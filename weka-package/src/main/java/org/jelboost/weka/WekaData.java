package org.jelboost.weka;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.weka.internal.dates.WekaDates;
import org.jelboost.weka.internal.design.MarkedInstances;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * Converts data in both directions, keeping weights, missing cells and sparseness.
 *
 * <p>A table's groups, time order and kind of weight travel in the instances themselves, where no
 * classifier can learn from them. They come back with {@link #toTable}, and so reach jelboost's
 * classifiers. A file or a filter that builds new instances loses them.
 */
public final class WekaData {
  /** A table with no more than this share of its cells stored becomes sparse instances. */
  private static final double SPARSE_SHARE = 0.1;

  private WekaData() {}

  /**
   * The instances as a table whose target is the class attribute, if one is set.
   *
   * <p>A date feature has the day and time that Weka shows for it, whatever the zone of the JVM; if
   * its format has a zone, it has the instant. A date class keeps Weka's numbers, so that
   * predictions can be compared with it.
   *
   * @throws InvalidInputException if an attribute is a string or relational
   */
  public static Table toTable(Instances data) {
    List<Column> columns =
        IntStream.range(0, data.numAttributes())
            .mapToObj(
                index ->
                    index == data.classIndex() && data.classAttribute().isDate()
                        ? Column.numeric(data.classAttribute().name())
                        : toColumn(data.attribute(index)))
            .toList();
    Schema schema = Schema.of(columns);
    boolean dense =
        !columns.isEmpty()
            && data.stream().allMatch(instance -> instance.numValues() == columns.size());
    Table table = dense ? readDense(data, schema) : readSparse(data, schema);
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).isDate() && index != data.classIndex()) {
        Cells written = table.feature(index).map(WekaDates.toCells(data.attribute(index)));
        table = table.withFeature(columns.get(index), written);
      }
    }
    table = MarkedInstances.described(table, data);
    return data.classIndex() < 0 ? table : table.withTarget(data.classAttribute().name());
  }

  /** The name and type of a numeric, date or nominal attribute. */
  public static Column toColumn(Attribute attribute) {
    if (attribute.isNominal()) {
      return Column.nominal(
          attribute.name(),
          IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList());
    }
    if (!attribute.isNumeric()) {
      throw new InvalidInputException(
          "the attribute '%s' must be numeric, a date or nominal, but its type is %s"
              .formatted(attribute.name(), Attribute.typeToString(attribute)));
    }
    return attribute.isDate() ? Column.date(attribute.name()) : Column.numeric(attribute.name());
  }

  /** The table as instances: its features in order, and then its target, if any, as the class. */
  public static Instances toInstances(Table table) {
    List<Column> columns = table.schema().columns();
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (Column column : columns) {
      if (column.isNominal()) {
        attributes.add(new Attribute(column.name(), column.levels()));
      } else if (column.isDate() && attributes.size() < table.featureCount()) {
        attributes.add(new Attribute(column.name(), WekaDates.INSTANT_FORMAT));
      } else {
        attributes.add(new Attribute(column.name()));
      }
    }

    Instances data = new Instances("table", attributes, table.rowCount());
    data.setClassIndex(table.schema().hasTarget() ? table.featureCount() : -1);

    List<Cells> cells = columns.stream().map(column -> table.cells(column.name())).toList();
    long stored = cells.stream().mapToLong(Cells::storedCount).sum();
    if (stored <= SPARSE_SHARE * table.rowCount() * columns.size()) {
      fillSparse(data, table, cells);
    } else {
      fillDense(data, table, cells);
    }
    MarkedInstances.mark(data, table);
    return data;
  }

  private static Table readDense(Instances data, Schema schema) {
    return Table.ofRows(schema, data.size(), row -> data.get(row)::valueSparse)
        .withWeights(data.stream().mapToDouble(Instance::weight).toArray());
  }

  private static Table readSparse(Instances data, Schema schema) {
    TableBuilder builder = Table.builder(schema);
    for (Instance instance : data) {
      Checks.notInterrupted();
      int[] indexes = new int[instance.numValues()];
      double[] values = new double[indexes.length];
      for (int stored = 0; stored < indexes.length; stored++) {
        indexes[stored] = instance.index(stored);
        values[stored] = instance.valueSparse(stored);
      }
      builder.addSparseRow(indexes, values, instance.weight());
    }
    return builder.build();
  }

  private static void fillDense(Instances data, Table table, List<Cells> cells) {
    for (int row = 0; row < table.rowCount(); row++) {
      double[] values = new double[cells.size()];
      for (int column = 0; column < values.length; column++) {
        values[column] = cells.get(column).get(row);
      }
      data.add(new DenseInstance(table.weight(row), values));
    }
  }

  private static void fillSparse(Instances data, Table table, List<Cells> cells) {
    int[] counts = new int[table.rowCount()];
    for (Cells column : cells) {
      for (int stored = 0; stored < column.storedCount(); stored++) {
        counts[column.storedRow(stored)]++;
      }
    }
    int[][] indexes = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    double[][] values = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    int[] filled = new int[counts.length];
    for (int index = 0; index < cells.size(); index++) {
      Cells column = cells.get(index);
      for (int stored = 0; stored < column.storedCount(); stored++) {
        int row = column.storedRow(stored);
        indexes[row][filled[row]] = index;
        values[row][filled[row]++] = column.storedValue(stored);
      }
    }
    for (int row = 0; row < counts.length; row++) {
      data.add(new SparseInstance(table.weight(row), values[row], indexes[row], cells.size()));
    }
  }
}
