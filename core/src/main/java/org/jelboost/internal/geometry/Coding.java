package org.jelboost.internal.geometry;

import org.jelboost.internal.format.ModelWriter;

/** Turns the cells of one column into coordinates on that column's own axes. */
sealed interface Coding permits NumericCoding, NominalCoding {
  /** The most non-zero coordinates that one cell can have. */
  int MAX_COORDINATES = 2;

  /** The number of axes; 0 for a column that says nothing. */
  int width();

  /** Writes the non-zero coordinates of a cell, on rising axes from 0, and returns their number. */
  int encode(double cell, int[] axes, double[] values);

  void write(ModelWriter out);
}
