package org.jelboost.datasets.internal.column;

import org.jelboost.data.Column;

/** The type that a caller asks a column to have, or that its file declares. */
public enum ColumnType {
  AS_FOUND,
  NUMERIC,
  NOMINAL,
  DATE;

  public static ColumnType of(Column column) {
    if (column.isDate()) {
      return DATE;
    }
    return column.isNominal() ? NOMINAL : NUMERIC;
  }
}
