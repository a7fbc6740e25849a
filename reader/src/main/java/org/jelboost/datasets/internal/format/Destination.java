package org.jelboost.datasets.internal.format;

import java.util.List;

/** Where a format puts its rows. */
public interface Destination {
  /** Rows of data under these names. Every row gives each of its wanted cells. */
  Rows table(List<String> names);

  /** Rows of numbers under these names. A cell that a row leaves out is 0. */
  Rows sparseTable(List<String> names);

  /**
   * The rows of a spreadsheet, among which the reader finds titles, the header and totals. A cell
   * that a row leaves out is empty, and so is a row whose line is skipped.
   */
  Rows sheet();
}
