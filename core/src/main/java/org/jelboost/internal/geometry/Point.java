package org.jelboost.internal.geometry;

import java.util.Arrays;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jspecify.annotations.Nullable;

/** An immutable vector, stored as its non-zero coordinates on rising axes. */
public final class Point {
  final int[] axes;
  final double[] values;

  Point(int[] axes, double[] values) {
    this.axes = axes;
    this.values = values;
  }

  /** The points at {@code indexes}, in that order. */
  public static Point[] select(Point[] points, int[] indexes) {
    Point[] chosen = new Point[indexes.length];
    Arrays.setAll(chosen, i -> points[indexes[i]]);
    return chosen;
  }

  /** The weighted mean squared distance of the points from their mean. */
  public static double variance(Point[] points, double[] weights, int dimensions) {
    double total = Arrays.stream(weights).sum();
    double[] means = new double[dimensions];
    double[] storedShares = new double[dimensions];
    for (int i = 0; i < points.length; i++) {
      for (int at = 0; at < points[i].axes.length; at++) {
        means[points[i].axes[at]] += weights[i] / total * points[i].values[at];
        storedShares[points[i].axes[at]] += weights[i] / total;
      }
    }
    double variance = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      // Shares that add up to 1 but for rounding must not multiply a large mean.
      double zeroShare = 1 - storedShares[axis];
      variance += zeroShare < 1e-10 ? 0 : zeroShare * means[axis] * means[axis];
    }
    for (int i = 0; i < points.length; i++) {
      for (int at = 0; at < points[i].axes.length; at++) {
        double deviation = points[i].values[at] - means[points[i].axes[at]];
        variance += weights[i] / total * deviation * deviation;
      }
    }
    return variance;
  }

  public double dot(Point other) {
    double sum = 0;
    for (int i = 0, j = 0; i < axes.length && j < other.axes.length; ) {
      if (axes[i] == other.axes[j]) {
        sum += values[i++] * other.values[j++];
      } else if (axes[i] < other.axes[j]) {
        i++;
      } else {
        j++;
      }
    }
    return sum;
  }

  /** Overwrites {@code coordinates} with all of this point's, the zeros included. */
  public void copyTo(double[] coordinates) {
    Arrays.fill(coordinates, 0);
    for (int at = 0; at < axes.length; at++) {
      coordinates[axes[at]] = values[at];
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Arrays.equals(axes, that.axes)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(axes) + Arrays.hashCode(values);
  }

  public void write(ModelWriter out) {
    out.writeInts(axes);
    out.writeDoubles(values);
  }

  public static Point read(ModelReader in, int dimensions) {
    int[] axes = in.readInts();
    double[] values = in.readDoubles();
    in.check(axes.length == values.length, "a point has unequal numbers of axes and values");
    for (int at = 0; at < axes.length; at++) {
      boolean rises = axes[at] > (at == 0 ? -1 : axes[at - 1]);
      in.check(rises && axes[at] < dimensions, "a point has an invalid axis");
      in.check(Double.isFinite(values[at]), "a point is not finite");
    }
    return new Point(axes, values);
  }
}
