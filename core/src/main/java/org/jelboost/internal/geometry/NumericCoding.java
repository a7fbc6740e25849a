package org.jelboost.internal.geometry;

import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;

/**
 * The coordinate (cell − centre) / scale, with {@code fill} in place of a missing cell. A column
 * that was constant has scale 0, and any departure from its centre is one step.
 */
record NumericCoding(int width, double centre, double scale, double fill) implements Coding {
  static final NumericCoding IGNORED = new NumericCoding(0, 0, 0, 0);

  /** Keeps sums of squares finite, whatever a new row holds. */
  private static final double FARTHEST = 1e140;

  static NumericCoding fit(ColumnSample sample, Spread spread) {
    if (spread == Spread.UNIT) {
      return new NumericCoding(1, 0, 1, sample.mean());
    }
    // Centring on the usual value rather than the mean keeps a sparse column sparse.
    double centre = sample.usualValue().orElseGet(sample::mean);
    double scale =
        spread == Spread.TYPICAL_DEPARTURE && sample.usualValue().isPresent()
            ? sample.typicalDeparture(centre)
            : sample.standardDeviation();
    return new NumericCoding(1, centre, scale, centre);
  }

  @Override
  public int encode(double cell, int[] axes, double[] values) {
    double departure = (Double.isNaN(cell) ? fill : cell) - centre;
    double coordinate = scale == 0 ? Math.signum(departure) : departure / scale;
    axes[0] = 0;
    values[0] = Math.abs(coordinate) > FARTHEST ? Math.copySign(FARTHEST, coordinate) : coordinate;
    return coordinate == 0 ? 0 : 1;
  }

  @Override
  public void write(ModelWriter out) {
    out.writeBoolean(width > 0);
    if (width > 0) {
      out.writeDouble(centre);
      out.writeDouble(scale);
      out.writeDouble(fill);
    }
  }

  static NumericCoding read(ModelReader in) {
    if (!in.readBoolean()) {
      return IGNORED;
    }
    NumericCoding read = new NumericCoding(1, in.readDouble(), in.readDouble(), in.readDouble());
    in.check(
        Double.isFinite(read.centre + read.scale + read.fill) && read.scale >= 0,
        "the scale of a column is invalid");
    return read;
  }
}
