package org.jelboost.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.spark.FittedInputs.Place;
import org.jelboost.spark.TableBlock.Header;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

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

  /** An indexer that keeps unknown labels declares this last. It is no class, and gets no score. */
  private static final String UNKNOWN = "__unknown";

  /** A model, and where its features and label came from. */
  record Fitted(BoostedModel model, FittedInputs inputs) {}

  /** The features of a fit, and their spots in the frame. */
  private record Features(Place place, List<Column> columns, List<Spot> spots) {}

  /** Refuses columns that are absent or of the wrong type, without reading a row. */
  void check(StructType schema) {
    if (featureCols.isEmpty() && !Frames.isVector(Frames.field(schema, vectorCol))) {
      throw Frames.wrongType(Frames.field(schema, vectorCol), "a vector");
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
    return design != null && design.isGroup() && Frames.sameName(design.name(), name);
  }

  private static void checkLabel(StructField field, boolean mayBeText) {
    if (!Frames.isNumeric(field) && !(mayBeText && Frames.isText(field))) {
      throw Frames.wrongType(field, mayBeText ? "text, boolean or numeric" : "numeric");
    }
  }

  Fitted fit(Booster<?, ?> booster, Dataset<?> frame) {
    Features features = featureCols.isEmpty() ? inVector(frame) : inColumns(frame);
    Checks.between("the number of features", features.columns.size(), 1, MOST_FEATURES);
    Spot label = Spot.ofColumn(Frames.field(frame.schema(), labelCol));
    Column target = target(frame, label.field());
    if (features.place != Place.COLUMNS) {
      Set<String> taken = features.columns.stream().map(Column::name).collect(Collectors.toSet());
      target = target.withName(VectorSlots.unused(target.name(), taken));
    }
    Schema schema = Schema.of(features.columns, target);
    List<Spot> spots = features.spots;
    FeatureReader reader =
        new FeatureReader(
            schema.columns(), Stream.concat(spots.stream(), Stream.of(label)).toList());
    return new Fitted(
        fit(booster, frame, schema, reader),
        new FittedInputs(
            features.place,
            spots.get(0).size(),
            spots.stream().filter(Spot::isSlot).map(Spot::slot).toList(),
            IntStream.range(0, spots.size())
                .filter(i -> !spots.get(i).indexed().isEmpty())
                .boxed()
                .toList(),
            label.indexed().isEmpty() ? "" : label.field().name()));
  }

  private BoostedModel fit(
      Booster<?, ?> booster, Dataset<?> frame, Schema schema, FeatureReader reader) {
    warnOfLostLevels(schema);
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
          booster,
          schema,
          blocks.map((i, block) -> block.table(headers)),
          keyed != null && keyed.kind() == DesignColumn.Kind.VALIDATION,
          blocks::release);
    } finally {
      blocks.releaseAll();
    }
  }

  /** One machine puts a column's levels in order by their targets; a cluster does not. */
  private static void warnOfLostLevels(Schema schema) {
    for (var feature : schema.features()) {
      if (feature.levels().size() > BinnedTable.MAX_BINS) {
        LoggerFactory.getLogger(TrainingFrame.class)
            .warn(
                "'{}' has {} levels, and all but the {} commonest count as missing; to learn from them all, code the column by its target first",
                feature.name(),
                feature.levels().size(),
                BinnedTable.MAX_BINS);
      }
    }
  }

  private Features inVector(Dataset<?> frame) {
    VectorSlots vector = new VectorSlots(Frames.field(frame.schema(), vectorCol));
    int size = vector.size(frame);
    List<Integer> slots =
        vector.toLearnFrom(frame, size, MOST_FEATURES).stream()
            .filter(slot -> !namesGroups(vector.feature(slot).name()))
            .toList();
    return new Features(
        vector.areNamed() ? Place.NAMED_SLOTS : Place.UNNAMED_SLOTS,
        slots.stream().map(vector::feature).toList(),
        slots.stream().map(slot -> vector.spot(slot, size)).toList());
  }

  private Features inColumns(Dataset<?> frame) {
    List<StructField> fields =
        featureCols.stream()
            .filter(name -> !namesGroups(name))
            .map(name -> Frames.field(frame.schema(), name))
            .toList();
    return new Features(
        Place.COLUMNS,
        scalars(frame, fields.stream().map(StructField::name).toList()),
        fields.stream().map(Spot::ofColumn).toList());
  }

  private Column target(Dataset<?> frame, StructField label) {
    if (!classifies) {
      return Column.numeric(label.name());
    }
    if (Frames.isText(label) || !Frames.levels(label).isEmpty()) {
      List<String> classes = scalars(frame, List.of(label.name())).get(0).levels();
      boolean keepsUnknown =
          Frames.levels(label).size() > 1 && classes.indexOf(UNKNOWN) == classes.size() - 1;
      return Column.nominal(
          label.name(), keepsUnknown ? classes.subList(0, classes.size() - 1) : classes);
    }
    // Spark ML's classes are indexes, so that a prediction can be compared with its label.
    int count = 2;
    for (String value : distinct(frame, List.of(labelCol)).get(0)) {
      double index = Frames.checkIndex(labelCol, Double.parseDouble(value), MOST_LEVELS);
      count = Math.max(count, (int) index + 1);
    }
    return Column.nominal(label.name(), Frames.indexNames(count));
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
