package org.jelboost.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Booster;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.internal.Checks;
import org.jelboost.internal.cluster.OnShards;
import org.jelboost.spark.TableBlock.Header;
import org.jspecify.annotations.Nullable;

/**
 * A DataFrame as training data.
 *
 * @param featureCols the features; if empty, they are the slots of {@code vectorCol}
 */
record TrainingFrame(
    String vectorCol,
    List<String> featureCols,
    String labelCol,
    @Nullable String weightCol,
    @Nullable DesignColumn design,
    boolean classifies) {
  /** Shards store every cell, zeros included, and histograms have room for every bin. */
  private static final int MOST_FEATURES = 5000;

  private static final int MOST_LEVELS = 10_000;

  /** Refuses columns that are absent or of the wrong type, without reading a row. */
  void check(StructType schema) {
    if (featureCols.isEmpty() && !Frames.isVector(Frames.field(schema, vectorCol))) {
      throw Frames.wrongType(schema.apply(vectorCol), "a vector");
    }
    for (String name : featureCols) {
      StructField field = Frames.field(schema, name);
      if (!(Frames.isNumeric(field) || Frames.isText(field) || Frames.isDate(field))) {
        throw Frames.wrongType(field, "text, boolean, numeric, a date or a timestamp");
      }
    }
    checkLabel(Frames.field(schema, labelCol), classifies);
    Frames.weights(schema, weightCol);
    if (design != null) {
      design.keys(schema);
    }
    if (namesGroups(labelCol)) {
      throw new InvalidInputException("column '" + labelCol + "' cannot be both label and group");
    }
  }

  private boolean namesGroups(String name) {
    return design != null && design.isGroup() && design.name().equals(name);
  }

  private static void checkLabel(StructField field, boolean mayBeText) {
    if (!Frames.isNumeric(field) && !(mayBeText && Frames.isText(field))) {
      throw Frames.wrongType(field, mayBeText ? "text, boolean or numeric" : "numeric");
    }
  }

  BoostedModel fit(Booster<?, ?> booster, Dataset<?> frame) {
    List<Column> offered =
        featureCols.isEmpty()
            ? slots(frame)
            : scalars(frame, featureCols.stream().filter(name -> !namesGroups(name)).toList());
    List<Column> features = offered.stream().filter(each -> !namesGroups(each.name())).toList();
    Checks.between("the number of features", features.size(), 1, MOST_FEATURES);
    Schema schema = Schema.of(features, target(frame));
    FeatureReader reader =
        featureCols.isEmpty() && features.size() == offered.size()
            ? FeatureReader.inOrder(features, vectorCol)
            : FeatureReader.matching(
                features, frame.schema(), featureCols.isEmpty() ? vectorCol : "");
    reader.addColumn(schema.target(), frame.schema().apply(labelCol));
    List<Header> headers = schema.columns().stream().map(Header::of).toList();
    List<org.apache.spark.sql.Column> inputs = new ArrayList<>(List.of(reader.inputs()));
    DesignColumn keyed = design;
    if (keyed != null) {
      inputs.add(keyed.keys(frame.schema()));
    }
    inputs.add(Frames.weights(frame.schema(), weightCol));
    Dataset<Row> rows = frame.select(inputs.toArray(org.apache.spark.sql.Column[]::new));
    SparkShards<TableBlock> blocks =
        SparkShards.of(rows, (i, each) -> new TableBlock(each, reader, headers.size(), keyed))
            .keep();
    try {
      return OnShards.fit(
          booster, schema, blocks.map((i, block) -> block.table(headers)), blocks::release);
    } finally {
      blocks.releaseAll();
    }
  }

  private List<Column> slots(Dataset<?> frame) {
    StructField field = frame.schema().apply(vectorCol);
    List<Column> declared = FeatureReader.declaredIn(field);
    if (!declared.isEmpty()) {
      return declared;
    }
    int size = AttributeGroup.fromStructField(field).size();
    if (size < 0) {
      org.apache.spark.sql.Column vectors = Frames.column(vectorCol);
      List<Row> first = frame.select(vectors).where(vectors.isNotNull()).takeAsList(1);
      if (first.isEmpty()) {
        throw new InvalidInputException(
            "there is nothing to learn from: no row has a value of '" + vectorCol + "'");
      }
      size = first.get(0).<Vector>getAs(0).size();
    }
    Checks.between("the number of features", size, 1, MOST_FEATURES);
    return IntStream.range(0, size)
        .mapToObj(slot -> Column.numeric(FeatureReader.slotName(vectorCol, slot)))
        .toList();
  }

  private Column target(Dataset<?> frame) {
    StructField label = frame.schema().apply(labelCol);
    if (!classifies) {
      return Column.numeric(labelCol);
    }
    if (Frames.isText(label) || !Frames.levels(label).isEmpty()) {
      return scalars(frame, List.of(labelCol)).get(0);
    }
    // Spark ML's classes are indexes, so that a prediction can be compared with its label.
    int count = 2;
    for (String value : distinct(frame, List.of(labelCol)).get(0)) {
      double index = Frames.checkIndex(labelCol, Double.parseDouble(value), MOST_LEVELS);
      count = Math.max(count, (int) index + 1);
    }
    return Column.nominal(labelCol, Frames.indexNames(count));
  }

  /** Text and indexed columns are nominal, and others numeric or dates. */
  private static List<Column> scalars(Dataset<?> frame, List<String> names) {
    StructType schema = frame.schema();
    List<String> texts = names.stream().filter(name -> Frames.isText(schema.apply(name))).toList();
    List<Set<String>> values = texts.isEmpty() ? List.of() : distinct(frame, texts);
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      if (texts.contains(name)) {
        Set<String> seen = values.get(texts.indexOf(name));
        // A column of nulls still needs a level to be nominal.
        columns.add(Column.nominal(name, seen.isEmpty() ? List.of("") : List.copyOf(seen)));
      } else {
        StructField field = schema.apply(name);
        columns.add(new Header(name, Frames.levels(field), Frames.isDate(field)).column());
      }
    }
    return columns;
  }

  /** The sorted distinct values of each column, as text, from one pass. */
  private static List<Set<String>> distinct(Dataset<?> frame, List<String> names) {
    Dataset<Row> rows =
        frame.select(
            names.stream()
                .map(name -> Frames.column(name).cast(DataTypes.StringType))
                .toArray(org.apache.spark.sql.Column[]::new));
    return SparkShards.of(rows, (i, each) -> distinct(each, names))
        .reduce(
            sets -> sets,
            (sets, more) -> {
              for (int i = 0; i < sets.size(); i++) {
                sets.get(i).addAll(more.get(i));
                checkLevels(names.get(i), sets.get(i));
              }
              return sets;
            });
  }

  private static List<Set<String>> distinct(Iterator<Row> rows, List<String> names) {
    List<Set<String>> sets =
        Stream.<Set<String>>generate(TreeSet::new).limit(names.size()).toList();
    while (rows.hasNext()) {
      Row row = rows.next();
      for (int i = 0; i < sets.size(); i++) {
        if (!row.isNullAt(i) && sets.get(i).add(row.getString(i))) {
          checkLevels(names.get(i), sets.get(i));
        }
      }
    }
    return sets;
  }

  private static void checkLevels(String name, Set<String> levels) {
    if (levels.size() > MOST_LEVELS) {
      throw new InvalidInputException(
          "column '%s' has more than %d distinct values, too many for categories"
              .formatted(name, MOST_LEVELS));
    }
  }
}
