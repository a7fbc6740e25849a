package org.jelboost.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/**
 * The classes of a label column. A table declares them, but a DataFrame may only show some.
 *
 * @param classOfLabel for each value in the column, its index in {@code names}
 */
record LabelNames(List<String> names, Map<Object, Integer> classOfLabel) {
  private static final List<String> ZERO_AND_ONE = Frames.indexNames(2);

  /** The key of a score vector's metadata that names the label column which indexes its slots. */
  private static final String INDEXED_BY = "jelboost_indexed_label";

  /** Marks a score vector, so that the label is read as indexes even without its own metadata. */
  static StructField indexedBy(String labelCol, StructField score) {
    if (labelCol.isEmpty()) {
      return score;
    }
    Metadata marked =
        new MetadataBuilder()
            .withMetadata(score.metadata())
            .putString(INDEXED_BY, labelCol)
            .build();
    return new StructField(score.name(), score.dataType(), score.nullable(), marked);
  }

  private static boolean isIndexedBy(StructField label, StructField score) {
    return score.metadata().contains(INDEXED_BY)
        && Frames.sameName(score.metadata().getString(INDEXED_BY), label.name());
  }

  /** The class that Spark's evaluators take as positive: 1, if the labels are 0 and 1. */
  Optional<String> ofLabelOne() {
    return Set.of(0.0, 1.0).containsAll(classOfLabel.keySet())
        ? Optional.ofNullable(classOfLabel.get(1.0)).map(names::get)
        : Optional.empty();
  }

  /** The classes that have rows. */
  List<String> present() {
    return classOfLabel.values().stream().distinct().sorted().map(names::get).toList();
  }

  /**
   * The classes beside plain scores.
   *
   * @param seen the column's distinct values, sorted
   * @param named the labels that the user gave, which stand in for classes without rows
   */
  static LabelNames of(StructField label, List<Object> seen, List<String> named) {
    List<String> declared = Frames.levels(label);
    if (!declared.isEmpty()) {
      return indexed(label, seen, declared);
    }
    List<String> shown = seen.stream().map(Levels::text).toList();
    List<String> usual = Frames.isBoolean(label) ? List.of("false", "true") : ZERO_AND_ONE;
    if (usual.containsAll(shown) && usual.containsAll(named)) {
      return byName(seen, usual);
    }
    // With enough classes in sight, an unknown name is a slip rather than an absent class.
    boolean lacksSome = shown.size() < Math.max(2, named.size());
    return byName(
        seen,
        lacksSome ? Stream.concat(shown.stream(), named.stream()).distinct().toList() : shown);
  }

  /** The classes beside score vectors with {@code size} slots. Numeric labels index the slots. */
  static LabelNames ofSlots(StructField label, List<Object> seen, StructField score, int size) {
    List<String> slots = new ArrayList<>();
    for (Attribute slot : Frames.slots(score)) {
      if (slot.name().isDefined()) {
        slots.add(slot.name().get());
      }
    }
    List<String> declared = Frames.levels(label);
    if (!Frames.isNumeric(label)) {
      return slots.isEmpty() ? refuseText(label, score) : byName(seen, slots);
    }
    Levels known = new Levels(slots);
    if (declared.isEmpty()) {
      boolean namesSlots = seen.stream().allMatch(value -> known.indexOf(value) >= 0);
      return !slots.isEmpty() && namesSlots && !isIndexedBy(label, score)
          ? byName(seen, slots)
          : indexed(label, seen, slots.isEmpty() ? Frames.indexNames(size) : slots);
    }
    // An indexer that keeps unknown labels declares a last class for which a model may have no
    // slot.
    boolean fit = seen.stream().allMatch(index -> (Double) index < size);
    LabelNames own =
        indexed(
            label,
            seen,
            fit && size < declared.size() ? List.copyOf(declared.subList(0, size)) : declared);
    if (own.present().stream().anyMatch(name -> known.matching(name) < 0) || slots.isEmpty()) {
      return own;
    }
    // The model may order the same classes in another way than this column's indexer did.
    Map<Object, Integer> bySlot = new HashMap<>();
    own.classOfLabel.forEach(
        (value, index) -> bySlot.put(value, known.matching(declared.get(index))));
    return new LabelNames(slots, bySlot);
  }

  private static LabelNames refuseText(StructField label, StructField score) {
    throw new InvalidInputException(
        "the slots of '%s' have no names, so '%s' must hold class indexes, not text"
            .formatted(score.name(), label.name()));
  }

  private static LabelNames indexed(StructField label, List<Object> seen, List<String> names) {
    Map<Object, Integer> classes = new HashMap<>();
    for (Object value : seen) {
      classes.put(value, (int) Frames.checkIndex(label.name(), (Double) value, names.size()));
    }
    return new LabelNames(names, classes);
  }

  private static LabelNames byName(List<Object> seen, List<String> names) {
    Levels known = new Levels(names);
    Map<Object, Integer> classes = new HashMap<>();
    for (Object value : seen) {
      if (known.indexOf(value) < 0) {
        throw new InvalidInputException(
            "the class '%s' has no score; there are scores for %s"
                .formatted(Levels.text(value), Checks.listed(names)));
      }
      classes.put(value, known.indexOf(value));
    }
    return new LabelNames(names.stream().distinct().toList(), classes);
  }
}
