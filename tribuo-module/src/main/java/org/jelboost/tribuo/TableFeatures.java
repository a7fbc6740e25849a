package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DateView;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Output;
import org.tribuo.impl.ArrayExample;

/**
 * A table's rows as Tribuo's features, by the rules in {@link TribuoData}. Zeros are written where
 * there is room, because Tribuo's scalers see and change only the features that are written.
 */
final class TableFeatures {
  private static final int MOST_DENSE_LEVELS = 32;
  private static final int MOST_COLUMNS_ALWAYS_DENSE = 100;
  private static final double LEAST_DENSE_SHARE = 0.1;

  private final List<List<Feature>> features;
  private final List<List<String>> gaps;
  private final boolean isDense;

  TableFeatures(Table table) {
    Checks.atLeast("the number of features", table.featureCount(), 1);
    features = Stream.<List<Feature>>generate(ArrayList::new).limit(table.rowCount()).toList();
    gaps = Stream.<List<String>>generate(ArrayList::new).limit(table.rowCount()).toList();
    isDense =
        table.featureCount() <= MOST_COLUMNS_ALWAYS_DENSE || filled(table) >= LEAST_DENSE_SHARE;
    List<Column> columns = table.schema().features();
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).isNominal()) {
        addLevels(columns.get(index), table.feature(index).toArray());
      } else {
        addNumbers(columns.get(index).name(), table.feature(index));
      }
    }
    addDateParts(table);
    // Tribuo refuses an example without features. All its columns are then numeric.
    features.stream()
        .filter(List::isEmpty)
        .forEach(row -> row.add(new Feature(columns.get(0).name(), 0)));
  }

  <T extends Output<T>> Example<T> example(int row, T output) {
    Example<T> example = new ArrayExample<>(output, features.get(row));
    Gaps.mark(example, gaps.get(row));
    return example;
  }

  /** The share of the cells that are not 0. */
  private static double filled(Table table) {
    return IntStream.range(0, table.featureCount())
            .mapToObj(table::feature)
            .flatMapToDouble(
                cells -> IntStream.range(0, cells.storedCount()).mapToDouble(cells::storedValue))
            .filter(cell -> cell != 0)
            .count()
        / ((double) table.rowCount() * table.featureCount());
  }

  private void addLevels(Column column, double[] cells) {
    List<String> names =
        column.levels().stream().map(level -> column.name() + "@" + level).toList();
    boolean writesZeros = isDense && names.size() <= MOST_DENSE_LEVELS;
    String gap = column.name() + Gaps.SUFFIX;
    for (int row = 0; row < cells.length; row++) {
      String own = Double.isNaN(cells[row]) ? gap : names.get((int) cells[row]);
      features.get(row).add(new Feature(own, 1));
      for (int level = 0; writesZeros && level < names.size(); level++) {
        if (!names.get(level).equals(own)) {
          features.get(row).add(new Feature(names.get(level), 0));
        }
      }
    }
  }

  private void addNumbers(String name, Cells given) {
    Cells cells = isDense ? Cells.of(given.toArray()) : given;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      int row = cells.storedRow(stored);
      double cell = cells.storedValue(stored);
      if (Double.isNaN(cell)) {
        features.get(row).add(new Feature(name + Gaps.SUFFIX, 1));
        gaps.get(row).add(name);
      } else if (isDense || cell != 0) {
        features.get(row).add(new Feature(name, cell));
      }
    }
  }

  /** Hour 0 is always written, so that a model knows by its features whether there were times. */
  private void addDateParts(Table table) {
    Table expanded = DateExpansion.of(table, DateView.CALENDAR).expand(table);
    for (int index = table.featureCount(); index < expanded.featureCount(); index++) {
      String name = expanded.schema().features().get(index).name();
      double[] cells = expanded.feature(index).toArray();
      for (int row = 0; row < cells.length; row++) {
        if (!Double.isNaN(cells[row])) {
          features.get(row).add(new Feature(name, cells[row]));
        }
      }
    }
  }
}
