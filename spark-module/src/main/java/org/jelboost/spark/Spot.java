package org.jelboost.spark;

import java.util.List;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * The place of one feature in a DataFrame.
 *
 * @param slot the position in a vector of {@code size} values, unless the field is a plain column
 * @param indexed the names that the numbers there stand for; empty if they stand for themselves
 * @param rival a second place that could be meant, and must therefore hold the same values
 */
record Spot(StructField field, int slot, int size, List<String> indexed, @Nullable Spot rival) {
  private static final int NO_SLOT = -1;

  static Spot ofColumn(StructField field) {
    return new Spot(field, NO_SLOT, 0, Frames.levels(field), null);
  }

  boolean isSlot() {
    return slot != NO_SLOT;
  }

  /** This spot with these names for its indexes, if it has lost its own. */
  Spot orIndexing(List<String> levels) {
    return indexed.isEmpty() && !Frames.isText(field)
        ? new Spot(field, slot, size, levels, rival)
        : this;
  }

  Spot withRival(Spot other) {
    return new Spot(field, slot, size, indexed, other);
  }
}
