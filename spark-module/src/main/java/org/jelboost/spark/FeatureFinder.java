package org.jelboost.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.internal.Checks;
import org.jelboost.spark.FittedInputs.Place;
import org.jspecify.annotations.Nullable;

/**
 * Decides where in a DataFrame a model's features are. Of two possible places it takes the one that
 * the user chose or the model was fitted on. If it knows of neither, the two must agree.
 */
final class FeatureFinder {
  private final List<Column> features;
  private final @Nullable FittedInputs fitted;
  private final boolean imported;
  private final StructType schema;
  private final String vectorCol;
  private final @Nullable VectorSlots vector;
  private final boolean prefersVector;

  FeatureFinder(JelboostModel model, StructType schema) {
    this.features = model.core().schema().features();
    this.fitted = model.fittedInputs();
    this.imported = model.isImported();
    this.schema = schema;
    this.vectorCol = model.getOrDefault(model.featuresCol());
    this.vector =
        Frames.find(schema, vectorCol).filter(Frames::isVector).map(VectorSlots::new).orElse(null);
    this.prefersVector = model.isSet(model.featuresCol()) || (fitted != null && fitted.isVector());
  }

  /** Refuses a schema that lacks a feature. A pipeline's schema may not name its slots yet. */
  void check() {
    if (vector == null || vector.areNamed()) {
      spots();
    }
  }

  FeatureReader reader() {
    return new FeatureReader(features, spots());
  }

  private List<Spot> spots() {
    boolean hasColumns = features.stream().anyMatch(feature -> column(feature).isPresent());
    if (vector == null || (fitted != null && !prefersVector && hasColumns)) {
      return byName(
          this::column,
          vector == null ? "as a column or as a slot of '" + vectorCol + "'" : "as a column");
    }
    boolean fittedUnnamed = fitted != null && fitted.place() == Place.UNNAMED_SLOTS;
    if (fittedUnnamed || (!vector.areNamed() && (prefersVector || !hasColumns))) {
      return byPosition(vector);
    }
    VectorSlots slots = vector;
    return byName(
        feature -> slotOrColumn(feature, slots), "as a column or as a slot of '" + vectorCol + "'");
  }

  /** A nominal feature's slot holds the index of its level, unless it names its own levels. */
  private List<Spot> byPosition(VectorSlots slots) {
    FittedInputs layout = fitted != null && fitted.isVector() ? fitted : null;
    return IntStream.range(0, features.size())
        .mapToObj(
            i ->
                (layout == null
                        ? slots.spot(i, features.size())
                        : slots.spot(layout.slots().get(i), layout.vectorSize()))
                    .orIndexing(features.get(i).levels()))
        .toList();
  }

  private List<Spot> byName(Function<Column, Optional<Spot>> find, String places) {
    List<Spot> spots = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      Column feature = features.get(i);
      Spot spot = find.apply(feature).orElse(null);
      if (spot == null) {
        absent.add(feature.name());
      } else {
        spots.add(holdsIndexes(i, spot) ? spot.orIndexing(feature.levels()) : spot);
      }
    }
    if (!absent.isEmpty()) {
      throw new InvalidInputException("the data lacks " + Checks.listed(absent) + ", " + places);
    }
    return spots;
  }

  /** Whether the model was fitted on indexes in this place. */
  private boolean holdsIndexes(int feature, Spot spot) {
    if (fitted != null) {
      return fitted.isVector() == spot.isSlot() && fitted.indexed().contains(feature);
    }
    // An estimator sorts the levels of text, so any other order is an indexer's.
    List<String> levels = features.get(feature).levels();
    return !imported && !levels.equals(levels.stream().sorted().toList());
  }

  private Optional<Spot> slotOrColumn(Column feature, VectorSlots slots) {
    Optional<Spot> slot = slots.spot(feature.name());
    Optional<Spot> column = column(feature);
    if (slot.isEmpty() || column.isEmpty()) {
      return slot.or(() -> column);
    }
    if (feature.isDate()) {
      return column;
    }
    return !prefersVector && couldHold(column.get(), feature)
        ? Optional.of(slot.get().withRival(column.get()))
        : slot;
  }

  private static boolean couldHold(Spot column, Column feature) {
    boolean isNominal = Frames.isText(column.field()) || !column.indexed().isEmpty();
    return feature.isNominal() ? isNominal : !isNominal && Frames.isNumeric(column.field());
  }

  /** Another letter case serves as it does in Spark, unless it is another feature's name. */
  private Optional<Spot> column(Column feature) {
    return Frames.find(schema, feature.name())
        .filter(field -> !Frames.isVector(field))
        .filter(
            field ->
                field.name().equals(feature.name())
                    || features.stream().noneMatch(other -> other.name().equals(field.name())))
        .map(Spot::ofColumn);
  }
}
