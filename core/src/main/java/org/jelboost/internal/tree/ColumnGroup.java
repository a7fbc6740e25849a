package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.List;

/**
 * Binned columns that are stored and summed together. A histogram is an array of exact sums in a
 * layout of the group's own, so two of them can be added or subtracted element by element.
 */
abstract sealed class ColumnGroup implements Serializable permits DenseGroup, SparseGroup {
  private static final long serialVersionUID = 1;

  /** The table's number for the first of the columns. */
  final int firstColumn;

  final List<ColumnBins> columns;

  ColumnGroup(int firstColumn, List<ColumnBins> columns) {
    this.firstColumn = firstColumn;
    this.columns = List.copyOf(columns);
  }

  abstract int histogramLength();

  /** A hash of every row's bins. */
  abstract int fingerprint();

  /** The most rows for one call of {@link #addRows}. */
  abstract int rowsPerTask();

  /** Adds rows to a histogram. The calls that make up one node may run at once. */
  abstract void addRows(long[] histogram, RowRange rows, Scratch scratch);

  /** Offers the columns to a node's finder, from the node's histogram. */
  abstract void offer(long[] histogram, SplitFinder finder, Scratch scratch);

  /** Does the same for a small node, which keeps no histogram, from its rows. */
  abstract void offer(RowRange rows, SplitFinder finder, Scratch scratch);

  /** Writes the side that each of {@code rows[from..to)} takes at a split on a table's column. */
  abstract void route(int column, byte[] sideOfBin, int[] rows, int from, int to, byte[] sides);
}
