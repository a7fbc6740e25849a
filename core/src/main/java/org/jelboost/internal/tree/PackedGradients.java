package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import org.jelboost.internal.Workers;

/**
 * Each row's gradient and weight as fixed point in one {@code long}: the signed gradient in the
 * high half, the weight in the low one.
 *
 * <p>One addition then updates both sums, and sums are exact, so they do not depend on the order of
 * rows or on the threads. The scales follow each round's largest values, which keep 17 bits or
 * more. Up to {@link #BLOCK_ROWS} rows can be added before the halves must be taken apart.
 */
final class PackedGradients {
  static final int BLOCK_ROWS = 8192;

  /** Adding this leaves a double's nearest integer in its low bits, without a slow conversion. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double NEGLIGIBLE = 1e-280;
  private static final int NANOS_PER_ROW = 2;

  /** The largest absolute gradient and weight, which set the scales. */
  record Extent(double gradient, double weight) implements Serializable {
    static Extent of(double[] gradients, double[] weights, Workers allWorkers) {
      Workers workers = allWorkers.forWork((long) NANOS_PER_ROW * weights.length);
      return new Extent(largestSize(gradients, workers), largestSize(weights, workers));
    }

    Extent span(Extent other) {
      return new Extent(Math.max(gradient, other.gradient), Math.max(weight, other.weight));
    }
  }

  /** Zero for a row that takes no part; any other row has a weight of at least one unit. */
  final long[] rows;

  private final double largestGradient;
  private double gradientScale;
  private double weightScale;
  private GradientTotals totals = new GradientTotals(0, 0, 0, 0, 0);
  private int activeRows;

  /** For {@code rowCount} of the {@code allRows} whose sums will be added. */
  PackedGradients(int rowCount, long allRows) {
    this.rows = new long[rowCount];
    this.largestGradient = Integer.MAX_VALUE / (int) Math.min(allRows, BLOCK_ROWS) - 1;
  }

  static long gradientOf(long packed) {
    return packed >> Integer.SIZE;
  }

  static long weightOf(long packed) {
    return packed & 0xFFFF_FFFFL;
  }

  void pack(double[] gradients, double[] weights, Extent extent, Workers allWorkers) {
    Workers workers = allWorkers.forWork((long) NANOS_PER_ROW * rows.length);
    gradientScale = scaleFor(extent.gradient, largestGradient);
    weightScale = scaleFor(extent.weight, 2 * largestGradient);
    totals = new GradientTotals(gradientScale, weightScale, 0, 0, 0);
    activeRows = 0;
    workers.forBlocks(rows.length, (from, to) -> packBlock(gradients, weights, from, to));
  }

  private void packBlock(double[] gradients, double[] weights, int from, int to) {
    long blockGradient = 0;
    long blockWeight = 0;
    long blockSquares = 0;
    long blockRows = 0;
    for (int row = from; row < to; row++) {
      long active = -Double.doubleToRawLongBits(weights[row]) >>> 63;
      long gradient = nearest(gradients[row] * gradientScale) & -active;
      long weight = nearest(weights[row] * weightScale);
      weight |= active & ((weight - 1) >>> 63);
      rows[row] = (gradient << Integer.SIZE) + weight;
      blockGradient += gradient;
      blockWeight += weight;
      blockSquares += gradient * gradient;
      blockRows += active;
    }
    addToTotals(
        blockGradient, blockWeight, blockSquares >>> GradientTotals.SQUARE_SHIFT, (int) blockRows);
  }

  private synchronized void addToTotals(long gradient, long weight, long squares, int rowCount) {
    totals = totals.plus(new GradientTotals(gradientScale, weightScale, gradient, weight, squares));
    activeRows += rowCount;
  }

  private static long nearest(double value) {
    return Double.doubleToRawLongBits(value + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
  }

  /** The largest power of two that keeps every value within {@code limit}. */
  private static double scaleFor(double largest, double limit) {
    return largest < NEGLIGIBLE ? 1 : Math.scalb(1.0, Math.getExponent(limit / largest));
  }

  private static double largestSize(double[] values, Workers workers) {
    double[] blockMaxima =
        workers.mapBlocks(values.length, (from, to) -> largestSize(values, from, to));
    return Arrays.stream(blockMaxima).max().orElse(0);
  }

  private static double largestSize(double[] values, int from, int to) {
    double largest = 0;
    for (int row = from; row < to; row++) {
      double size = Math.abs(values[row]);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  GradientTotals totals() {
    return totals;
  }

  int activeRows() {
    return activeRows;
  }
}
