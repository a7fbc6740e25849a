package org.jelboost.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.slf4j.LoggerFactory;

/** The slots of a vector column, as features with distinct names. */
final class VectorSlots {
  /** A slot may be left out of a vector that is too wide if it is this rarely other than 0. */
  private static final double RARE_SHARE = 0.01;

  private static final int RARE_ROWS = 5;

  private final StructField field;

  /** Empty if the column declares none. */
  private final List<Attribute> attributes;

  private final Map<String, Integer> slotOfName = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  VectorSlots(StructField field) {
    this.field = field;
    this.attributes = Frames.slots(field);
    for (int slot = 0; slot < attributes.size(); slot++) {
      Attribute attribute = attributes.get(slot);
      String name = attribute.name().isDefined() ? attribute.name().get() : usualName(slot);
      names.add(unused(name, slotOfName.keySet()));
      slotOfName.put(names.get(slot), slot);
    }
  }

  /** The name, or the first of "name (2)", "name (3)" and so on that is not taken. */
  static String unused(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " (" + number + ")";
    }
    return free;
  }

  /** The name of a slot that has none of its own, as VectorAssembler would make it. */
  private String usualName(int slot) {
    return field.name() + "_" + slot;
  }

  boolean areNamed() {
    return attributes.stream().anyMatch(attribute -> attribute.name().isDefined());
  }

  Column feature(int slot) {
    String name = slot < names.size() ? names.get(slot) : usualName(slot);
    return levels(slot).isEmpty() ? Column.numeric(name) : Column.nominal(name, levels(slot));
  }

  Spot spot(int slot, int size) {
    return new Spot(field, slot, size, levels(slot), null);
  }

  Optional<Spot> spot(String name) {
    return Optional.ofNullable(slotOfName.get(name)).map(slot -> spot(slot, names.size()));
  }

  private List<String> levels(int slot) {
    return slot < attributes.size() ? Frames.levels(attributes.get(slot)) : List.of();
  }

  /** The number of slots that the column declares, or else that its first vector has. */
  int size(Dataset<?> frame) {
    int declared = AttributeGroup.fromStructField(field).size();
    if (declared >= 0) {
      return declared;
    }
    List<Row> first = vectors(frame).takeAsList(1);
    if (first.isEmpty()) {
      throw new InvalidInputException(
          "there is nothing to learn from: no row has a value of '" + field.name() + "'");
    }
    return first.get(0).<Vector>getAs(0).size();
  }

  private Dataset<Row> vectors(Dataset<?> frame) {
    org.apache.spark.sql.Column vectors = Frames.column(field.name());
    return frame.select(vectors).where(vectors.isNotNull());
  }

  /** In how many rows each slot is other than 0. */
  private record Usage(long rows, Map<Integer, Long> ofSlot) implements Serializable {
    static Usage of(Iterator<Row> vectors) {
      Map<Integer, Long> ofSlot = new HashMap<>();
      long rows = 0;
      for (; vectors.hasNext(); rows++) {
        for (int slot : vectors.next().<Vector>getAs(0).toSparse().indices()) {
          ofSlot.merge(slot, 1L, Long::sum);
        }
      }
      return new Usage(rows, ofSlot);
    }

    Usage plus(Usage other) {
      other.ofSlot.forEach((slot, count) -> ofSlot.merge(slot, count, Long::sum));
      return new Usage(rows + other.rows, ofSlot);
    }
  }

  /** All {@code size} slots or, if those are more than {@code most}, the commonest, in order. */
  List<Integer> toLearnFrom(Dataset<?> frame, int size, int most) {
    if (size <= most) {
      return IntStream.range(0, size).boxed().toList();
    }
    Usage usage =
        SparkShards.of(vectors(frame), (i, rows) -> Usage.of(rows)).reduce(own -> own, Usage::plus);
    List<Map.Entry<Integer, Long>> used =
        usage.ofSlot.entrySet().stream()
            .sorted(
                Map.Entry.<Integer, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .toList();
    if (used.size() > most) {
      long rows = used.get(most).getValue();
      if (rows > Math.max(RARE_ROWS, RARE_SHARE * usage.rows)) {
        throw new InvalidInputException(
            "the number of features must be at most %d, but more slots of '%s' than that are other than 0 in over 1%% of the rows"
                .formatted(most, field.name()));
      }
      LoggerFactory.getLogger(VectorSlots.class)
          .warn(
              "{} slots of '{}' are left out of the fit; each is other than 0 in at most {} rows",
              used.size() - most,
              field.name(),
              rows);
    }
    return used.stream().limit(most).map(Map.Entry::getKey).sorted().toList();
  }
}
