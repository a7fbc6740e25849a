package org.jelboost.spark;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateCells;
import org.jspecify.annotations.Nullable;

/** Turns a DataFrame's row into the cells of a model's features. */
final class FeatureReader implements Serializable {
  private static final long serialVersionUID = 1;

  /** A column that features come from, and its type. */
  private record Input(String name, DataType type) implements Serializable {
    org.apache.spark.sql.Column values() {
      StructField field = DataTypes.createStructField(name, type, true);
      if (Frames.isVector(field)) {
        return Frames.column(name);
      }
      return Frames.isDate(field)
          ? Frames.dates(name, type)
          : Frames.column(name)
              .cast(Frames.isText(field) ? DataTypes.StringType : DataTypes.DoubleType);
    }
  }

  /**
   * One feature's {@link Spot}, in a form that can travel.
   *
   * @param levels null for a feature that is not nominal
   */
  private record Source(
      String name,
      int input,
      int slot,
      int size,
      List<String> indexed,
      @Nullable Levels levels,
      @Nullable Source rival)
      implements Serializable {
    double cell(@Nullable Object value) {
      if (value == null || (value instanceof Double number && number.isNaN())) {
        return Double.NaN;
      }
      if (levels == null) {
        return value instanceof Double number ? number : DateCells.of((LocalDateTime) value);
      }
      int level = indexed.isEmpty() ? levels.indexOf(value) : levelAt((Double) value, levels);
      return level < 0 ? Double.NaN : level;
    }

    private int levelAt(double index, Levels known) {
      // A Bucketizer that keeps NaN puts it in one more bucket than it declares.
      return index == indexed.size()
          ? -1
          : known.matching(indexed.get((int) Frames.checkIndex(name, index, indexed.size())));
    }
  }

  private final List<Input> inputs = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  /** Reads each feature at its spot, which must be of a fitting type. */
  FeatureReader(List<Column> features, List<Spot> spots) {
    for (int i = 0; i < features.size(); i++) {
      sources.add(source(features.get(i), spots.get(i)));
    }
  }

  private Source source(Column feature, Spot spot) {
    checkType(feature, spot);
    Levels levels = feature.isNominal() ? new Levels(feature.levels()) : null;
    boolean hasBareNumbers = spot.indexed().isEmpty() && !Frames.isText(spot.field());
    if (levels != null && hasBareNumbers && !levels.hasNumbers()) {
      throw new InvalidInputException(
          "'%s' holds numbers without an indexer's metadata, so which of the levels %s they stand for is unknown; give the levels as text, or index them again"
              .formatted(feature.name(), Checks.listed(feature.levels())));
    }
    Input input = new Input(spot.field().name(), spot.field().dataType());
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
    Spot rival = spot.rival();
    return new Source(
        feature.name(),
        inputs.indexOf(input),
        spot.slot(),
        spot.size(),
        spot.indexed(),
        levels,
        rival == null ? null : source(feature, rival));
  }

  private static void checkType(Column feature, Spot spot) {
    StructField field = spot.field();
    if (!feature.isNominal() && !spot.indexed().isEmpty()) {
      throw new InvalidInputException(
          "column '" + feature.name() + "' is nominal in the data, but must be numeric");
    }
    if (spot.isSlot()) {
      if (feature.isDate()) {
        throw new InvalidInputException(
            "'%s' must be a date or timestamp column of its own, because a slot of '%s' cannot hold a date"
                .formatted(feature.name(), field.name()));
      }
    } else if (feature.isDate()) {
      if (!Frames.isDate(field)) {
        throw Frames.wrongType(field, "a date or a timestamp");
      }
    } else if (!Frames.isNumeric(field) && !(feature.isNominal() && Frames.isText(field))) {
      throw Frames.wrongType(field, feature.isNominal() ? "text, boolean or numeric" : "numeric");
    }
  }

  /** The columns with which a row for {@link #read} must start. */
  org.apache.spark.sql.Column[] inputs() {
    return inputs.stream().map(Input::values).toArray(org.apache.spark.sql.Column[]::new);
  }

  double[] read(Row row) {
    double[] cells = new double[sources.size()];
    for (int feature = 0; feature < cells.length; feature++) {
      Source source = sources.get(feature);
      cells[feature] = cell(row, source);
      // Adding 0 makes the two zeros one, as a sparse vector does.
      if (source.rival != null
          && Double.compare(cells[feature] + 0.0, cell(row, source.rival) + 0.0) != 0) {
        String vectorCol = inputs.get(source.input).name;
        throw new InvalidInputException(
            "the column '%s' differs from the slot of that name in '%s', and the model does not know which is meant; call setFeaturesCol(\"%s\") on it for the vector, or setFeaturesCol(\"\") for the columns"
                .formatted(source.name, vectorCol, vectorCol));
      }
    }
    return cells;
  }

  private double cell(Row row, Source source) {
    Object value = row.get(source.input);
    if (!(value instanceof Vector vector)) {
      return source.cell(value);
    }
    if (vector.size() != source.size) {
      throw new InvalidInputException(
          "a vector in '%s' has %d values for %d features"
              .formatted(inputs.get(source.input).name, vector.size(), source.size));
    }
    double number = vector.apply(source.slot);
    return source.levels == null ? number : source.cell(number);
  }
}
