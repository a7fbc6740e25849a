package org.jelboost.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;

/** A column that says how rows belong together, read as one number for each row. */
record DesignColumn(String name, Kind kind) implements Serializable {
  enum Kind {
    GROUP("group"),
    TIME("time"),
    VALIDATION("validation indicator");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  /** A double holds 53 of a hash's 64 bits. */
  private static final int SPARE_BITS = 11;

  static DesignColumn ofGroups(String name) {
    return new DesignColumn(name, Kind.GROUP);
  }

  boolean isGroup() {
    return kind == Kind.GROUP;
  }

  /**
   * Each row's time, a hash of its group's name, or 1 for validation and else 0; null or NaN where
   * that is missing.
   */
  Column keys(StructType schema) {
    StructField field = Frames.field(schema, name);
    Column cells = Frames.column(name);
    if (kind == Kind.VALIDATION) {
      if (!Frames.isBoolean(field)) {
        throw Frames.wrongType(field, "boolean to mark the rows for validation");
      }
      return cells.cast(DataTypes.DoubleType);
    }
    boolean isDate = field.dataType() instanceof DatetimeType;
    if (kind == Kind.TIME) {
      if (!isDate && !Frames.isNumeric(field)) {
        throw Frames.wrongType(field, "a date, a timestamp or numeric to give the time");
      }
      return (isDate ? cells.cast(DataTypes.TimestampType) : cells).cast(DataTypes.DoubleType);
    }
    if (!isDate && !Frames.isNumeric(field) && !Frames.isText(field)) {
      throw Frames.wrongType(field, "text, boolean, numeric or a date to name groups");
    }
    Column known =
        Frames.isNumeric(field)
            ? cells.isNotNull().and(functions.not(cells.cast(DataTypes.DoubleType).isNaN()))
            : cells.isNotNull();
    return functions.when(
        known,
        functions
            .shiftrightunsigned(functions.xxhash64(cells), SPARE_BITS)
            .cast(DataTypes.DoubleType));
  }

  /** The cell of {@link #keys} at a position in a row. */
  double read(Row row, int position) {
    double key = Frames.number(row, position);
    if (Double.isNaN(key)) {
      throw new InvalidInputException(
          "a row's %s is missing in column '%s'".formatted(kind.noun, name));
    }
    return key;
  }

  StudyDesign design(double[] keys) {
    return isGroup()
        ? StudyDesign.ofGroups(Arrays.stream(keys).mapToObj(key -> (long) key).toList())
        : StudyDesign.ofTimes(keys);
  }
}
