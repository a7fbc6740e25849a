package org.jelboost.datasets.io;

import java.util.Optional;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Levels;
import org.jelboost.datasets.internal.ReadColumn;

/** A column that is known to be nominal, whose levels are the texts found in it. */
final class LabelColumn implements ColumnReader {
  private final String name;
  private final Source source;
  private final Levels levels = new Levels();

  LabelColumn(String name, Source source) {
    this.name = name;
    this.source = source;
  }

  @Override
  public double read(CellText cell, int row) {
    if (cell.isMissing()) {
      return Double.NaN;
    }
    double code = levels.code(cell.toString());
    if (Double.isNaN(code)) {
      throw source.error(row, name, Levels.tooMany());
    }
    return code;
  }

  @Override
  public Optional<ReadColumn> finish(Cells codes) {
    return Optional.of(levels.toColumn(name, codes));
  }
}
