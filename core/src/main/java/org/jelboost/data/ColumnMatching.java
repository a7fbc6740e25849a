package org.jelboost.data;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.LabelSpelling;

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
    double[] newIndexes = newIndexes(found, wanted);
    return cells.map(index -> Double.isNaN(index) ? index : newIndexes[(int) index]);
  }

  /** Another spelling will do, unless the data has the wanted one too and so tells them apart. */
  private static double[] newIndexes(Column found, Column wanted) {
    boolean allKnown = found.levels().stream().allMatch(level -> wanted.indexOf(level) >= 0);
    ToIntFunction<String> respelt = LabelSpelling.finder(allKnown ? List.of() : wanted.levels());
    double[] indexes = new double[found.levels().size()];
    for (int level = 0; level < indexes.length; level++) {
      String label = found.levels().get(level);
      int index = wanted.indexOf(label);
      if (index < 0) {
        int twin = respelt.applyAsInt(label);
        index = twin >= 0 && found.indexOf(wanted.levels().get(twin)) < 0 ? twin : -1;
      }
      indexes[level] = index < 0 ? Double.NaN : index;
    }
    return indexes;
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
