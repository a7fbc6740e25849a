package org.jelboost.datasets.internal.column;

import java.util.BitSet;
import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.Source;

/** The column that a reader works on, in its file. */
record Place(String name, MissingWords missing, Habits habits) {
  Source source() {
    return habits.source();
  }

  InvalidInputException error(int row, String cause) {
    return source().error(row, name, cause);
  }

  void warn(String kind, int row, String cause) {
    source().warn(kind, row, name, cause);
  }

  /** Warns that {@code rows} became missing cells; {@code fault} describes the first of them. */
  void warnOfStrays(BitSet rows, String fault) {
    source()
        .warn(
            "strays",
            rows.nextSetBit(0),
            name,
            rows.cardinality(),
            cells ->
                "%s; %s read as missing"
                    .formatted(
                        fault, cells == 1 ? "it was" : "it and " + (cells - 1) + " more were"));
  }

  /** {@code column} with a reading of these entries, and of what holds for every type. */
  Column remembering(Column column, Map<String, String> entries) {
    return column.withReading(habits.shared(Reading.completed(entries, missing, habits.given())));
  }
}
