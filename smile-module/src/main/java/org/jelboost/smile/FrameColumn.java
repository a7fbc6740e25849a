package org.jelboost.smile;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelboost.data.Column;
import org.jspecify.annotations.Nullable;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.measure.CategoricalMeasure;
import smile.data.type.StructType;

/** One column of a data frame, read through its rows, which every version of SMILE has alike. */
record FrameColumn(FrameField field, List<@Nullable Object> values) {
  static FrameColumn of(StructType schema, List<Tuple> rows, int index) {
    List<@Nullable Object> values = new ArrayList<>(rows.size());
    rows.forEach(row -> values.add(row.get(index)));
    return new FrameColumn(Versions.field(schema.field(index)), values);
  }

  static FrameColumn of(DataFrame frame, int index) {
    return of(Versions.schema(frame), Versions.rows(frame), index);
  }

  /** A categorical column stays nominal, with the levels that it declares or else holds. */
  Column column() {
    if (FrameField.isDate(field.type()) || values.stream().anyMatch(Temporal.class::isInstance)) {
      return Column.date(field.name());
    }
    if (!field.isNominal()) {
      return Column.numeric(field.name());
    }
    return Column.nominal(
        field.name(),
        field.measure() instanceof CategoricalMeasure scale
            ? List.of(scale.levels())
            : values.stream()
                .filter(Objects::nonNull)
                .map(Object::toString)
                .distinct()
                .sorted()
                .toList());
  }

  /** Null is missing. */
  double[] cells(Column column) {
    return values.stream().mapToDouble(value -> field.cell(value, field, column)).toArray();
  }
}
