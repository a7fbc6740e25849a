package org.jelboost.internal.tree;

/**
 * {@link ColumnBins#binOf} for many values: a grid takes a value straight to within one cut of its
 * bin. The grid is even in the bits of a double, so it suits skewed columns as well as others.
 */
final class BinLookup {
  private static final int CELL_BITS = 11;
  private static final int CELLS_PER_SIGN = 1 << CELL_BITS;

  /** Fewer values than this do not repay building the grid. */
  private static final int LEAST_VALUES = 1000;

  private final ColumnBins bins;
  private final double[] edges;
  private final long smallest;
  private final int shift;

  /** The number of cuts in the cells before each one. Empty if there is no grid. */
  private final char[] cutsBefore;

  BinLookup(ColumnBins bins, int values) {
    this.bins = bins;
    boolean gridded = !bins.isNominal() && values >= LEAST_VALUES;
    this.edges = new double[gridded ? bins.count() : 0];
    long least = Long.MAX_VALUE;
    long most = 0;
    for (int bin = 0; bin < edges.length; bin++) {
      edges[bin] = bins.upperEdge(bin);
      if (bin + 1 < edges.length && edges[bin] != 0) {
        least = Math.min(least, sizeOf(edges[bin]));
        most = Math.max(most, sizeOf(edges[bin]));
      }
    }
    this.smallest = Math.min(least, most);
    this.shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - smallest) - CELL_BITS);
    this.cutsBefore = new char[gridded ? 2 * CELLS_PER_SIGN + 1 : 0];
    for (int cut = 0; cut + 1 < edges.length; cut++) {
      cutsBefore[cellOf(edges[cut]) + 1]++;
    }
    for (int cell = 1; cell < cutsBefore.length; cell++) {
      cutsBefore[cell] += cutsBefore[cell - 1];
    }
  }

  int binOf(double value) {
    if (cutsBefore.length == 0 || !(Math.abs(value) <= Double.MAX_VALUE)) {
      return bins.binOf(value);
    }
    int cell = cellOf(value + 0.0);
    int bin = cutsBefore[cell];
    return cutsBefore[cell + 1] - bin > 1
        ? bins.binOf(value)
        : bin + Tree.exceeds(value, edges[bin]);
  }

  /** Never falls as the value rises. */
  private int cellOf(double value) {
    long above = sizeOf(value) - smallest;
    long beyond = ((above & ~(above >> 63)) >>> shift) - (CELLS_PER_SIGN - 1);
    int distance = (int) (beyond & (beyond >> 63)) + CELLS_PER_SIGN - 1;
    return CELLS_PER_SIGN + (distance ^ (int) (Double.doubleToRawLongBits(value) >> 63));
  }

  private static long sizeOf(double value) {
    return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
  }
}
