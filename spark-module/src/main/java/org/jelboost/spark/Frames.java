package org.jelboost.spark;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DatePart;
import org.jspecify.annotations.Nullable;

/** Finds a DataFrame's columns, and reads their types, ML attributes and cells. */
final class Frames {
  private Frames() {}

  /** Whether Spark takes two names for the same column, which by default ignores letter case. */
  static boolean sameName(String one, String other) {
    return one.equals(other)
        || (one.equalsIgnoreCase(other) && !SQLConf.get().caseSensitiveAnalysis());
  }

  static Optional<StructField> find(StructType schema, String name) {
    return Stream.of(schema.fields()).filter(field -> sameName(field.name(), name)).findFirst();
  }

  /** The field called {@code name}; an unknown name is refused with the known ones. */
  static StructField field(StructType schema, String name) {
    return find(schema, name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no column '%s'; the columns are %s"
                        .formatted(name, Checks.listed(List.of(schema.fieldNames())))));
  }

  /** The column of exactly this name, even if it has a dot or a backtick. */
  static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /** A numeric column as doubles. */
  static Column numbers(StructType schema, String name) {
    StructField field = field(schema, name);
    if (!isNumeric(field)) {
      throw wrongType(field, "numeric");
    }
    return column(name).cast(DataTypes.DoubleType);
  }

  /** The weights in a column, or all 1 without one. */
  static Column weights(StructType schema, @Nullable String name) {
    return name == null ? functions.lit(1.0) : numbers(schema, name);
  }

  /** A cell of a column of doubles; null is NaN. */
  static double number(Row row, int position) {
    return row.isNullAt(position) ? Double.NaN : row.getDouble(position);
  }

  static boolean isNumeric(StructField field) {
    return field.dataType() instanceof NumericType;
  }

  static boolean isText(StructField field) {
    return field.dataType() instanceof StringType || isBoolean(field);
  }

  static boolean isBoolean(StructField field) {
    return field.dataType().equals(DataTypes.BooleanType);
  }

  static boolean isDate(StructField field) {
    return List.of(DataTypes.DateType, DataTypes.TimestampType, DataTypes.TimestampNTZType)
        .contains(field.dataType());
  }

  /**
   * A date or timestamp column as milliseconds, whatever the session's zone. A timestamp without a
   * zone stays as it is, since Spark would convert it through that zone.
   */
  static Column dates(String name, DataType type) {
    if (type.equals(DataTypes.DateType)) {
      return functions
          .unix_date(column(name))
          .cast(DataTypes.DoubleType)
          .multiply(DatePart.MILLIS_PER_DAY);
    }
    return type.equals(DataTypes.TimestampType)
        ? functions.unix_millis(column(name)).cast(DataTypes.DoubleType)
        : column(name);
  }

  static boolean isVector(StructField field) {
    return field.dataType().equals(SQLDataTypes.VectorType());
  }

  static InvalidInputException wrongType(StructField field, String wanted) {
    return new InvalidInputException(
        "column '%s' must be %s, but is %s"
            .formatted(field.name(), wanted, field.dataType().simpleString()));
  }

  /** The names that a column's numbers index, as a StringIndexer leaves them; else empty. */
  static List<String> levels(StructField field) {
    return field.dataType().equals(DataTypes.DoubleType)
        ? levels(Attribute.fromStructField(field))
        : List.of();
  }

  static List<String> levels(Attribute attribute) {
    if (!(attribute instanceof NominalAttribute nominal) || nominal.getNumValues().isEmpty()) {
      return List.of();
    }
    return nominal.values().isDefined()
        ? List.of(nominal.values().get())
        : indexNames((Integer) nominal.getNumValues().get());
  }

  /** The attribute of each slot of a vector column; empty if it declares none. */
  static List<Attribute> slots(StructField field) {
    AttributeGroup group = AttributeGroup.fromStructField(field);
    return group.attributes().isDefined() ? List.of(group.attributes().get()) : List.of();
  }

  /** "0", "1" and so on: the names of classes that have none. */
  static List<String> indexNames(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  static boolean isIndex(double value, int count) {
    return value >= 0 && value < count && value == Math.rint(value);
  }

  /** Refuses a number that is not an index below {@code count}. NaN passes. */
  static double checkIndex(String column, double value, int count) {
    if (!Double.isNaN(value) && !isIndex(value, count)) {
      Checks.require(
          false, "a value of '" + column + "'", value, "a whole number from 0 to " + (count - 1));
    }
    return value;
  }
}
