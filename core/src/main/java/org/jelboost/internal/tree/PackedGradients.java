package org.jelboost.internal.tree;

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

  /** Low bits dropped from each block's sum of squares, so that the total cannot overflow. */
  private static final int SQUARE_SHIFT = 8;

  /** Zero for a row that takes no part; any other row has a weight of at least one unit. */
  final long[] rows;

  private final double largestGradient;
  private double gradientScale;
  private double weightScale;
  private long gradientSum;
  private long weightSum;
  private long squareSum;
  private int activeRows;

  PackedGradients(int rowCount) {
    this.rows = new long[rowCount];
    this.largestGradient = Integer.MAX_VALUE / Math.min(rowCount, BLOCK_ROWS) - 1;
  }

  static long gradientOf(long packed) {
    return packed >> Integer.SIZE;
  }

  static long weightOf(long packed) {
    return packed & 0xFFFF_FFFFL;
  }

  void pack(double[] gradients, double[] weights, Workers allWorkers) {
    Workers workers = allWorkers.forWork((long) NANOS_PER_ROW * rows.length);
    gradientScale = scaleFor(gradients, largestGradient, workers);
    weightScale = scaleFor(weights, 2 * largestGradient, workers);
    gradientSum = 0;
    weightSum = 0;
    squareSum = 0;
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
    addToTotals(blockGradient, blockWeight, blockSquares >>> SQUARE_SHIFT, (int) blockRows);
  }

  private synchronized void addToTotals(long gradient, long weight, long squares, int rowCount) {
    squareSum += squares;
    gradientSum += gradient;
    weightSum += weight;
    activeRows += rowCount;
  }

  private static long nearest(double value) {
    return Double.doubleToRawLongBits(value + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
  }

  /** The largest power of two that keeps every value within {@code limit}. */
  private static double scaleFor(double[] values, double limit, Workers workers) {
    double[] blockMaxima =
        workers.mapBlocks(values.length, (from, to) -> largestSize(values, from, to));
    double largest = Arrays.stream(blockMaxima).max().orElse(0);
    return largest < NEGLIGIBLE ? 1 : Math.scalb(1.0, Math.getExponent(limit / largest));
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

  double gradientScale() {
    return gradientScale;
  }

  double weightScale() {
    return weightScale;
  }

  long gradientSum() {
    return gradientSum;
  }

  long weightSum() {
    return weightSum;
  }

  /** Σg² / Σw: the mean gain of a split that has nothing to do with the gradients. */
  double gainOfNoise() {
    return Math.scalb((double) squareSum, SQUARE_SHIFT) / (double) Math.max(1, weightSum);
  }

  int activeRows() {
    return activeRows;
  }
}
