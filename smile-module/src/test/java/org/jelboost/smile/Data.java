package org.jelboost.smile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.measure.NominalScale;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.BaseVector;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;

/** Core's tables as SMILE holds data. */
final class Data {
  private Data() {}

  static double[][] x(Table table) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(
            row ->
                IntStream.range(0, table.featureCount())
                    .mapToDouble(table.row(row)::value)
                    .toArray())
        .toArray(double[][]::new);
  }

  static int[] y(Table table) {
    return Arrays.stream(table.target().toArray()).mapToInt(label -> (int) label).toArray();
  }

  /** A missing category is −1, as SMILE's own factorizing writes it. */
  static DataFrame frame(Table table) {
    return DataFrame.of(
        table.schema().columns().stream()
            .map(column -> vector(column, table.cells(column.name()).toArray()))
            .toArray(BaseVector[]::new));
  }

  static Formula formula(Table table) {
    return Formula.lhs(table.schema().target().name());
  }

  private static BaseVector<?, ?, ?> vector(Column column, double[] cells) {
    if (!column.isNominal()) {
      return DoubleVector.of(column.name(), cells);
    }
    int[] codes =
        Arrays.stream(cells).mapToInt(cell -> Double.isNaN(cell) ? -1 : (int) cell).toArray();
    return IntVector.of(
        new StructField(column.name(), DataTypes.IntegerType, new NominalScale(column.levels())),
        codes);
  }
}
