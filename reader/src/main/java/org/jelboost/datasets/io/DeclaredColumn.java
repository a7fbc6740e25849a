package org.jelboost.datasets.io;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.internal.Checks;

/** A nominal ARFF attribute, whose levels the header declares. */
final class DeclaredColumn implements ColumnReader {
  private final Column column;
  private final ToIntFunction<String> finder;
  private final Source source;

  DeclaredColumn(Column column, Source source) {
    this.column = column;
    this.finder = Labels.finder(column);
    this.source = source;
  }

  @Override
  public double read(CellText cell, int row) {
    int level = finder.applyAsInt(cell.toString());
    if (level >= 0) {
      return level;
    }
    if (cell.isMissing()) {
      return Double.NaN;
    }
    throw source.error(
        row,
        column.name(),
        "%s is not among the declared values %s"
            .formatted(CellText.quoted(cell.toString()), Checks.listed(column.levels())));
  }

  @Override
  public Optional<ReadColumn> finish(Cells codes) {
    return Optional.of(
        new ReadColumn(column, column.levels().isEmpty() ? codes.map(code -> Double.NaN) : codes));
  }
}
