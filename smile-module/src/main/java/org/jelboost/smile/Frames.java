package org.jelboost.smile;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.calendar.DateCells;
import org.jspecify.annotations.Nullable;
import smile.data.DataFrame;
import smile.data.measure.CategoricalMeasure;
import smile.data.measure.NominalScale;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.BaseVector;

/**
 * SMILE's data frames as core's tables. A categorical column stays nominal, and null is missing.
 */
final class Frames {
  private Frames() {}

  static Table features(DataFrame predictors) {
    List<Column> columns = new ArrayList<>();
    List<Cells> cells = new ArrayList<>();
    for (int index = 0; index < predictors.ncol(); index++) {
      BaseVector<?, ?, ?> vector = predictors.column(index);
      Column column = columnOf(vector);
      columns.add(column);
      cells.add(Cells.of(cells(vector, column)));
    }
    return Table.ofCells(Schema.of(columns), cells);
  }

  static double[] cells(BaseVector<?, ?, ?> vector, Column column) {
    StructField field = vector.field();
    return IntStream.range(0, vector.size())
        .mapToDouble(row -> cell(vector.get(row), field, column))
        .toArray();
  }

  /** Levels are matched by name, and one that the column lacks is missing. */
  static double cell(@Nullable Object value, StructField field, Column column) {
    if (value == null) {
      return Double.NaN;
    }
    if (column.isDate() && !(value instanceof Temporal)) {
      throw new InvalidInputException(
          "column '%s' must hold dates or times, but has the type %s"
              .formatted(field.name, field.type));
    }
    if (column.isDate()) {
      return DateCells.of((Temporal) value);
    }
    if (column.isNominal() != isNominal(field)) {
      throw new InvalidInputException(
          "column '%s' must be %s"
              .formatted(field.name, column.isNominal() ? "categorical" : "numeric"));
    }
    if (column.isNominal()) {
      String level =
          field.measure instanceof CategoricalMeasure scale && value instanceof Number code
              ? scale.level(code.intValue())
              : value.toString();
      int index = level == null ? -1 : column.indexOf(level);
      return index < 0 ? Double.NaN : index;
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw new InvalidInputException(
        "column '%s' has the type %s, which is neither numeric nor categorical; convert it or leave it out of the formula"
            .formatted(field.name, field.type));
  }

  private static Column columnOf(BaseVector<?, ?, ?> vector) {
    StructField field = vector.field();
    if (List.of(DataTypes.DateType, DataTypes.DateTimeType, DataTypes.TimeType)
        .contains(field.type)) {
      return Column.date(field.name);
    }
    if (!isNominal(field)) {
      return Column.numeric(field.name);
    }
    if (field.measure instanceof CategoricalMeasure scale) {
      return Column.nominal(field.name, List.of(scale.levels()));
    }
    return Column.nominal(
        field.name,
        IntStream.range(0, vector.size())
            .mapToObj(vector::get)
            .filter(Objects::nonNull)
            .map(Object::toString)
            .distinct()
            .sorted()
            .toList());
  }

  /** An ordinal column counts as numeric, so that its order is used. */
  private static boolean isNominal(StructField field) {
    return field.measure instanceof NominalScale || field.type.isString();
  }
}
