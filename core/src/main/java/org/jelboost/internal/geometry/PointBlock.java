package org.jelboost.internal.geometry;

import java.util.Arrays;

/**
 * Points stored by axis, so that one query is compared with all of them in loops that the JIT
 * compiler vectorises. An axis that few of the points use is kept as a list of those points.
 */
public final class PointBlock {
  /** A vectorised pass over every point costs about as much as a scalar one over an eighth. */
  private static final int DENSE_FROM_ONE_IN = 8;

  private static final int AXES_PER_PASS = 2;

  private final int size;

  /** For each axis: 0 if unused, p + 1 for dense column p, −p − 1 for sparse column p. */
  private final int[] places;

  private final double[][] dense;
  private final int[][] sparseMembers;
  private final double[][] sparseValues;
  private final double[] sparseSquaredNorms;

  public PointBlock(Point[] points) {
    size = points.length;
    int[] counts = countByAxis(points);
    int denseCount = (int) Arrays.stream(counts).filter(this::isDense).count();
    int sparseCount = (int) Arrays.stream(counts).filter(count -> count > 0).count() - denseCount;
    // A column of zeros fills the last pass.
    dense = new double[(denseCount + AXES_PER_PASS - 1) / AXES_PER_PASS * AXES_PER_PASS][size];
    sparseMembers = new int[sparseCount][];
    sparseValues = new double[sparseCount][];
    sparseSquaredNorms = new double[size];
    places = allocate(counts);
    fill(points);
  }

  public int size() {
    return size;
  }

  /** Writes the squared distance from {@code query} to each point to the start of {@code into}. */
  public void squaredDistances(Point query, double[] into) {
    System.arraycopy(sparseSquaredNorms, 0, into, 0, size);
    double[] coordinates = new double[dense.length];
    double rest = addSparseProducts(query, -2, into, coordinates);
    if (rest > 0) {
      for (int i = 0; i < size; i++) {
        into[i] = Math.max(0, into[i] + rest);
      }
    }
    for (int first = 0; first < dense.length; first += AXES_PER_PASS) {
      addSquaredDifferences(
          dense[first], coordinates[first], dense[first + 1], coordinates[first + 1], into);
    }
  }

  /** Writes the dot product of {@code query} with each point to the start of {@code into}. */
  public void dots(Point query, double[] into) {
    Arrays.fill(into, 0, size, 0);
    double[] coordinates = new double[dense.length];
    addSparseProducts(query, 1, into, coordinates);
    for (int place = 0; place < dense.length; place++) {
      double[] column = dense[place];
      double coordinate = coordinates[place];
      for (int i = 0; i < column.length; i++) {
        into[i] += coordinate * column[i];
      }
    }
  }

  /** Sets the query's dense coordinates aside, and returns the squared norm of its others. */
  private double addSparseProducts(Point query, double factor, double[] into, double[] aside) {
    double rest = 0;
    for (int at = 0; at < query.axes.length; at++) {
      int place = query.axes[at] < places.length ? places[query.axes[at]] : 0;
      double value = query.values[at];
      if (place > 0) {
        aside[place - 1] = value;
        continue;
      }
      rest += value * value;
      if (place < 0) {
        int[] members = sparseMembers[-place - 1];
        double[] values = sparseValues[-place - 1];
        for (int i = 0; i < members.length; i++) {
          into[members[i]] += factor * value * values[i];
        }
      }
    }
    return rest;
  }

  private static void addSquaredDifferences(
      double[] xs, double x, double[] ys, double y, double[] into) {
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      into[i] += dx * dx + dy * dy;
    }
  }

  private boolean isDense(int count) {
    return count > size / DENSE_FROM_ONE_IN;
  }

  private static int[] countByAxis(Point[] points) {
    int dimensions = 0;
    for (Point point : points) {
      if (point.axes.length > 0) {
        dimensions = Math.max(dimensions, point.axes[point.axes.length - 1] + 1);
      }
    }
    int[] counts = new int[dimensions];
    for (Point point : points) {
      for (int axis : point.axes) {
        counts[axis]++;
      }
    }
    return counts;
  }

  private int[] allocate(int[] counts) {
    int[] allocated = new int[counts.length];
    int denseCount = 0;
    int sparseCount = 0;
    for (int axis = 0; axis < counts.length; axis++) {
      if (isDense(counts[axis])) {
        allocated[axis] = ++denseCount;
      } else if (counts[axis] > 0) {
        sparseMembers[sparseCount] = new int[counts[axis]];
        sparseValues[sparseCount] = new double[counts[axis]];
        allocated[axis] = - ++sparseCount;
      }
    }
    return allocated;
  }

  private void fill(Point[] points) {
    int[] filled = new int[sparseMembers.length];
    for (int i = 0; i < size; i++) {
      Point point = points[i];
      for (int at = 0; at < point.axes.length; at++) {
        int place = places[point.axes[at]];
        double value = point.values[at];
        if (place > 0) {
          dense[place - 1][i] = value;
        } else {
          int column = -place - 1;
          sparseMembers[column][filled[column]] = i;
          sparseValues[column][filled[column]++] = value;
          sparseSquaredNorms[i] += value * value;
        }
      }
    }
  }
}
