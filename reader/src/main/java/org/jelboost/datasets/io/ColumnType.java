package org.jelboost.datasets.io;

import org.jelboost.data.Column;

/** The type that a caller asks a column to have. */
enum ColumnType {
  AS_FOUND,
  NUMERIC,
  NOMINAL;

  static ColumnType of(Column column) {
    return column.isNominal() ? NOMINAL : NUMERIC;
  }
}
