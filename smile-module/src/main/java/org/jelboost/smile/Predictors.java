package org.jelboost.smile;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.model.Model;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.type.StructType;
import smile.data.vector.BaseVector;

/** Reads a model's features from tuples, by name. */
record Predictors(Formula formula, StructType schema) implements Serializable {

  /** The formula's {@code .} is fixed to the training columns. */
  static Predictors of(Formula formula, DataFrame data) {
    Formula expanded = formula.expand(data.schema());
    return new Predictors(expanded, expanded.bind(data.schema()));
  }

  Table features(DataFrame data) {
    return Frames.features(formula.x(data));
  }

  Table withNumericResponse(Table features, DataFrame data) {
    BaseVector<?, ?, ?> y = formula.y(data);
    Column target = Column.numeric(y.name());
    return features.withTarget(target, Frames.cells(y, target));
  }

  Row row(Tuple tuple, Model model) {
    Tuple x;
    // A formula remembers the schema that it last saw, and threads may bring different ones.
    synchronized (formula) {
      x = formula.x(tuple);
    }
    List<Column> columns = model.schema().features();
    double[] cells = new double[columns.size()];
    Arrays.setAll(cells, i -> Frames.cell(x.get(i), x.schema().field(i), columns.get(i)));
    return Row.of(cells);
  }
}
