package org.jelboost.spark;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateCells;

/** Turns a DataFrame's row into the cells of a model's features. */
final class FeatureReader implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int NO_SLOT = -1;

  /** A column that features come from, and its type. */
  private record Input(String name, DataType type) implements Serializable {
    static Input vector(String name) {
      return new Input(name, SQLDataTypes.VectorType());
    }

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
   * Where one feature's cells are.
   *
   * @param indexed the names that the input's numbers stand for; empty if they stand for themselves
   * @param levels the model's index of each level; empty for a numeric feature
   */
  private record Source(
      String name,
      int input,
      int slot,
      boolean nominal,
      List<String> indexed,
      Map<String, Integer> levels)
      implements Serializable {
    double cell(Object value) {
      if (!nominal) {
        return value instanceof Double number ? number : DateCells.of((LocalDateTime) value);
      }
      Integer level = levels.get(levelOf(value));
      return level == null ? Double.NaN : level;
    }

    private String levelOf(Object value) {
      return indexed.isEmpty()
          ? LabelNames.text(value)
          : indexed.get((int) Frames.checkIndex(name, (Double) value, indexed.size()));
    }
  }

  private final List<Input> inputs = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  private int vectorSize;

  private FeatureReader() {}

  /** The name of a slot that has none of its own, as VectorAssembler would make it. */
  static String slotName(String vectorCol, int slot) {
    return vectorCol + "_" + slot;
  }

  /** The features that a vector column declares, which are none if it has no attributes. */
  static List<Column> declaredIn(StructField vector) {
    List<Attribute> slots = Frames.slots(vector);
    return IntStream.range(0, slots.size())
        .mapToObj(
            slot -> {
              Attribute attribute = slots.get(slot);
              String name =
                  attribute.name().isDefined()
                      ? attribute.name().get()
                      : slotName(vector.name(), slot);
              List<String> levels = Frames.levels(attribute);
              return levels.isEmpty() ? Column.numeric(name) : Column.nominal(name, levels);
            })
        .toList();
  }

  /**
   * Finds each of {@code wanted} by name among the slots of {@code vectorCol}, then among the
   * columns. Failing that, a vector whose slots have no names is taken in order.
   */
  static FeatureReader matching(List<Column> wanted, StructType schema, String vectorCol) {
    boolean hasVector = Frames.has(schema, vectorCol) && Frames.isVector(schema.apply(vectorCol));
    List<Column> slots = hasVector ? declaredIn(schema.apply(vectorCol)) : List.of();
    Map<String, Integer> slotOfName = new HashMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      slotOfName.putIfAbsent(slots.get(slot).name(), slot);
    }
    List<String> absent =
        wanted.stream()
            .map(Column::name)
            .filter(name -> !slotOfName.containsKey(name) && !Frames.has(schema, name))
            .toList();
    if (!absent.isEmpty()) {
      if (!hasVector
          || Frames.slots(schema.apply(vectorCol)).stream().anyMatch(FeatureReader::isNamed)) {
        throw new InvalidInputException(
            "the data lacks %s, as a column or as a slot of '%s'"
                .formatted(Checks.listed(absent), vectorCol));
      }
      return inOrder(wanted, vectorCol);
    }
    FeatureReader reader = new FeatureReader();
    reader.vectorSize = slots.size();
    for (Column feature : wanted) {
      Integer slot = slotOfName.get(feature.name());
      if (slot == null || (feature.isDate() && Frames.has(schema, feature.name()))) {
        reader.addColumn(feature, schema.apply(feature.name()));
      } else {
        reader.add(feature, Input.vector(vectorCol), slot, slots.get(slot).levels());
      }
    }
    return reader;
  }

  private static boolean isNamed(Attribute slot) {
    return slot.name().isDefined();
  }

  /** Reads slot i as feature i; a nominal feature's slot holds the index of its level. */
  static FeatureReader inOrder(List<Column> features, String vectorCol) {
    FeatureReader reader = new FeatureReader();
    reader.vectorSize = features.size();
    for (int slot = 0; slot < features.size(); slot++) {
      Column feature = features.get(slot);
      reader.add(feature, Input.vector(vectorCol), slot, feature.levels());
    }
    return reader;
  }

  /** Reads one more cell, from a column of its own. */
  void addColumn(Column feature, StructField field) {
    if (feature.isDate()) {
      if (!Frames.isDate(field)) {
        throw Frames.wrongType(field, "a date or a timestamp");
      }
    } else if (!Frames.isNumeric(field) && !(feature.isNominal() && Frames.isText(field))) {
      throw Frames.wrongType(field, feature.isNominal() ? "text, boolean or numeric" : "numeric");
    }
    add(feature, new Input(field.name(), field.dataType()), NO_SLOT, Frames.levels(field));
  }

  private void add(Column feature, Input input, int slot, List<String> indexed) {
    if (!feature.isNominal() && !indexed.isEmpty()) {
      throw new InvalidInputException(
          "column '" + feature.name() + "' is nominal in the data, but must be numeric");
    }
    if (feature.isDate() && slot != NO_SLOT) {
      throw new InvalidInputException(
          "'%s' must be a date or timestamp column of its own, because a slot of '%s' cannot hold a date"
              .formatted(feature.name(), input.name));
    }
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
    Map<String, Integer> levels = new HashMap<>();
    feature.levels().forEach(level -> levels.put(level, levels.size()));
    sources.add(
        new Source(
            feature.name(), inputs.indexOf(input), slot, feature.isNominal(), indexed, levels));
  }

  /** The columns with which a row for {@link #read} must start. */
  org.apache.spark.sql.Column[] inputs() {
    return inputs.stream().map(Input::values).toArray(org.apache.spark.sql.Column[]::new);
  }

  double[] read(Row row) {
    double[] cells = new double[sources.size()];
    Arrays.fill(cells, Double.NaN);
    for (int feature = 0; feature < cells.length; feature++) {
      Source source = sources.get(feature);
      Object value = row.get(source.input);
      if (value instanceof Vector vector) {
        double number = slot(vector, source);
        cells[feature] = source.nominal && !Double.isNaN(number) ? source.cell(number) : number;
      } else if (value != null && !(value instanceof Double number && number.isNaN())) {
        cells[feature] = source.cell(value);
      }
    }
    return cells;
  }

  private double slot(Vector vector, Source source) {
    if (vector.size() != vectorSize) {
      throw new InvalidInputException(
          "a vector in '%s' has %d values for %d features"
              .formatted(inputs.get(source.input).name, vector.size(), vectorSize));
    }
    return vector.apply(source.slot);
  }
}
