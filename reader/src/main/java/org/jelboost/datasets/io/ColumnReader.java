package org.jelboost.datasets.io;

import java.util.Optional;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.ReadColumn;

/**
 * Reads one column. A column's type and levels may be known only at the end of the file, so each
 * cell first becomes a code, which {@link #finish} turns into its value.
 */
interface ColumnReader {
  /** The code of a cell. A cell that a sparse row leaves out has the code 0 without a call. */
  double read(CellText cell, int row);

  /** The column, or nothing if it is left out of the table. */
  Optional<ReadColumn> finish(Cells codes);
}
