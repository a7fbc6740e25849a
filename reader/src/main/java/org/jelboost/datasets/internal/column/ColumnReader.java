package org.jelboost.datasets.internal.column;

import java.util.Optional;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.internal.Checks;

/**
 * Reads one column, a batch of rows at a time. What a cell means may be known only at the end of
 * the batch, so each first becomes a code.
 */
public interface ColumnReader {
  /** A batch of a column, waiting for what the other columns show of the file's habits. */
  @FunctionalInterface
  interface Draft {
    /** The column, or nothing if it is left out of the table. */
    Optional<ReadColumn> finish();

    static Draft of(ReadColumn column) {
      return () -> Optional.of(column);
    }
  }

  /** The code of a cell. A cell that a sparse row leaves out has the code 0 without a call. */
  double read(CellText cell, int row);

  /** The code of a cell that the file stores as a number rather than as text. */
  default double read(double number, int row) {
    return read(CellText.of(Checks.plain(number)), row);
  }

  /** Ends the batch, whose codes these are, and tells the {@link Habits} what it shows. */
  Draft draft(Cells codes);
}
