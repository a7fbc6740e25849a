package org.jelboost.smile;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.model.Model;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.type.StructType;

/** Reads a model's features from tuples, by name. */
record Predictors(Formula formula, StructType schema) implements Serializable {

  /** The formula's {@code .} is fixed to the training columns. */
  static Predictors of(Formula formula, DataFrame data) {
    if (formula.response() == null) {
      throw new InvalidInputException("the formula '" + formula + "' has no response");
    }
    StructType columns = Versions.schema(data);
    Formula expanded = formula.expand(columns);
    requireColumns(formula.response().variables(), columns);
    return new Predictors(expanded, bind(expanded, columns));
  }

  /** A copy, since SMILE binds the formula of a model to each frame without a lock. */
  Formula unbound() {
    return new Formula(formula.response(), formula.predictors());
  }

  Table features(DataFrame data) {
    DataFrame x = formula.x(data);
    List<Tuple> rows = Versions.rows(x);
    List<Column> columns = new ArrayList<>();
    List<Cells> cells = new ArrayList<>();
    for (int index = 0; index < schema.length(); index++) {
      FrameColumn given = FrameColumn.of(schema, rows, index);
      Column column = given.column();
      columns.add(column);
      cells.add(Cells.of(given.cells(column)));
    }
    return Table.ofCells(Schema.of(columns), cells);
  }

  FrameColumn response(DataFrame data) {
    return FrameColumn.of(new Formula(formula.response()).frame(data), 0);
  }

  Table withNumericResponse(Table features, DataFrame data) {
    FrameColumn y = response(data);
    Column target = Column.numeric(y.field().name());
    return features.withTarget(target, y.cells(target));
  }

  Row row(Tuple tuple, Model model) {
    Tuple x;
    // A formula remembers the schema that it last saw, and threads may bring different ones.
    synchronized (formula) {
      bind(formula, tuple.schema());
      x = formula.x(tuple);
    }
    List<Column> columns = model.schema().features();
    double[] cells = new double[columns.size()];
    Arrays.setAll(
        cells,
        i ->
            Versions.field(x.schema().field(i))
                .cell(x.get(i), Versions.field(schema.field(i)), columns.get(i)));
    return Row.of(cells);
  }

  @Serial
  private Object writeReplace() {
    return new Predictors(formula, Versions.serializable(schema));
  }

  /** SMILE's own failure differs between versions, and in some does not name the column. */
  private static StructType bind(Formula formula, StructType columns) {
    try {
      return formula.bind(columns);
    } catch (RuntimeException e) {
      Arrays.stream(formula.predictors())
          .forEach(term -> requireColumns(term.variables(), columns));
      throw e;
    }
  }

  private static void requireColumns(Iterable<String> needed, StructType columns) {
    List<String> names = List.of(columns.names());
    for (String name : needed) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            "there is no column '%s'; the columns are %s".formatted(name, Checks.listed(names)));
      }
    }
  }
}
