package org.jelboost.datasets.internal.column;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.internal.Checks;

/** A nominal ARFF attribute, whose levels the header declares. */
final class DeclaredColumn implements ColumnReader {
  private final Place place;
  private final Column column;
  private final ToIntFunction<String> finder;

  DeclaredColumn(Place place, List<String> levels) {
    this.place = place;
    column = place.remembering(Column.nominal(place.name(), levels), Reading.OF_LABELS);
    finder = Labels.finder(column);
  }

  @Override
  public double read(CellText cell, int row) {
    int level = column.indexOf(cell.toString());
    if (level < 0 && place.missing().has(cell)) {
      return Double.NaN;
    }
    level = level < 0 ? finder.applyAsInt(cell.toString()) : level;
    if (level < 0) {
      throw place.error(
          row,
          "%s is not among the declared values %s"
              .formatted(CellText.quoted(cell.toString()), Checks.listed(column.levels())));
    }
    return level;
  }

  @Override
  public Draft draft(Cells codes) {
    return Draft.of(
        new ReadColumn(column, column.levels().isEmpty() ? codes.map(code -> Double.NaN) : codes));
  }
}
