package org.jelboost.datasets.internal.column;

import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Levels;
import org.jelboost.datasets.internal.ReadColumn;

/** A column that is known to be nominal, whose levels are the texts found in it. */
final class LabelColumn implements ColumnReader {
  private final Place place;
  private Levels levels = new Levels();

  LabelColumn(Place place) {
    this.place = place;
  }

  @Override
  public double read(CellText cell, int row) {
    if (place.missing().has(cell) || place.missing().hasNumberIn(cell)) {
      return Double.NaN;
    }
    double code = levels.code(cell.toString());
    if (Double.isNaN(code)) {
      throw place.error(row, Levels.tooMany());
    }
    return code;
  }

  @Override
  public Draft draft(Cells codes) {
    ReadColumn read = finish(place, levels, codes);
    levels = new Levels();
    return Draft.of(read);
  }

  static ReadColumn finish(Place place, Levels levels, Cells codes) {
    ReadColumn read = levels.toColumn(place.name(), codes);
    return new ReadColumn(place.remembering(read.column(), Reading.OF_LABELS), read.cells());
  }
}
