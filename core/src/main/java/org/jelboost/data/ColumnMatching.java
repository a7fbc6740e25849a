package org.jelboost.data;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/** Finds a model's columns in another table, whatever the order of its columns and levels. */
final class ColumnMatching {
  private ColumnMatching() {}

  static List<Cells> match(Table table, List<Column> wanted) {
    List<String> absent =
        wanted.stream().map(Column::name).filter(name -> !table.has(name)).toList();
    if (!absent.isEmpty()) {
      throw new InvalidInputException(
          "the data lacks "
              + (absent.size() == 1 ? "the column " : "the columns ")
              + Checks.listed(absent));
    }
    return wanted.stream()
        .map(column -> recode(table.column(column.name()), table.cells(column.name()), column))
        .toList();
  }

  private static Cells recode(Column found, Cells cells, Column wanted) {
    // A column without a single value has no type to speak of.
    if (!(found.isNominal() || wanted.isNominal()) || found.equals(wanted) || isAllMissing(cells)) {
      return cells;
    }
    if (found.isNominal() != wanted.isNominal()) {
      throw new InvalidInputException(
          "column '%s' is %s in the data, but must be %s"
              .formatted(found.name(), typeOf(found), typeOf(wanted)));
    }
    double[] newIndexes =
        found.levels().stream()
            .mapToDouble(level -> wanted.indexOf(level) < 0 ? Double.NaN : wanted.indexOf(level))
            .toArray();
    return cells.map(index -> Double.isNaN(index) ? index : newIndexes[(int) index]);
  }

  private static boolean isAllMissing(Cells cells) {
    for (int row = 0; row < cells.size(); row++) {
      if (!Double.isNaN(cells.get(row))) {
        return false;
      }
    }
    return true;
  }

  private static String typeOf(Column column) {
    return column.isNominal() ? "nominal" : column.isDate() ? "a date" : "numeric";
  }
}
