package org.jelboost.svdd;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.order.ByName;
import org.jspecify.annotations.Nullable;

/** Decides which rows of a table are the normal ones. */
final class NormalRows {
  private NormalRows() {}

  /** The label asked for, else the commonest by weight; null if the table has no target. */
  static @Nullable String label(Table table, @Nullable String asked) {
    if (!table.schema().hasTarget()) {
      if (asked != null) {
        throw new InvalidInputException(
            "the normal label is '" + asked + "', but the table has no target column");
      }
      return null;
    }
    Column target = table.schema().target();
    if (target.levels().isEmpty()) {
      throw new InvalidInputException(
          "L-SVDD needs a nominal target or none, but '%s' %s"
              .formatted(target.name(), target.isNominal() ? "has no labels" : "is numeric"));
    }
    if (asked != null && target.indexOf(asked) < 0) {
      throw new InvalidInputException(
          "the normal label must be one of %s, but is '%s'"
              .formatted(Checks.listed(target.levels()), asked));
    }
    return asked == null ? commonest(table) : asked;
  }

  /** The rows of positive weight that carry {@code label}; all of them if no other label exists. */
  static int[] of(Table table, @Nullable String label) {
    IntStream rows = IntStream.range(0, table.rowCount()).filter(row -> table.weight(row) > 0);
    if (label != null && table.schema().target().levels().size() > 1) {
      Cells labels = table.target();
      int normal = table.schema().target().indexOf(label);
      rows = rows.filter(row -> labels.get(row) == normal);
    }
    int[] found = rows.toArray();
    if (found.length == 0) {
      throw new InvalidInputException(
          "L-SVDD needs a row%s with a weight above 0, but there is none"
              .formatted(label == null ? "" : " labelled '" + label + "'"));
    }
    return found;
  }

  private static String commonest(Table table) {
    List<String> levels = table.schema().target().levels();
    double[] labels = table.target().toArray();
    double[] weights = new double[levels.size()];
    for (int row = 0; row < labels.length; row++) {
      if (!Double.isNaN(labels[row])) {
        weights[(int) labels[row]] += table.weight(row);
      }
    }
    return levels.get(ByName.mostProbable(weights, levels));
  }
}
