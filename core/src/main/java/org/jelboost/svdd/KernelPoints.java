package org.jelboost.svdd;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.geometry.Point;

/** Weighted points in a kernel's feature space. They come in random order. */
final class KernelPoints {
  private static final int POINTS_FOR_SPREAD = 128;

  /** Below this share of K(x, x), a squared distance is rounding error. */
  private static final double RESOLUTION = 1e-13;

  final Point[] points;
  final double[] weights;
  final Similarity kernel;
  final int dimensions;

  /** K(x, x) for each point. */
  final double[] diagonal;

  private KernelPoints(
      Point[] points, double[] weights, Similarity kernel, int dimensions, double[] diagonal) {
    this.points = points;
    this.weights = weights;
    this.kernel = kernel;
    this.dimensions = dimensions;
    this.diagonal = diagonal;
  }

  static KernelPoints of(Point[] points, double[] weights, Similarity kernel, int dimensions) {
    double[] diagonal = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      Checks.notInterrupted();
      diagonal[i] = kernel.self(points[i], dimensions);
      if (Math.abs(diagonal[i]) > 1e150) {
        throw new InvalidInputException(
            "the kernel (" + kernel + ") overflows on these rows; scale them or lower its degree");
      }
    }
    return new KernelPoints(points, weights, kernel, dimensions, diagonal);
  }

  int size() {
    return points.length;
  }

  double totalWeight() {
    return Arrays.stream(weights).sum();
  }

  Similarity.Against againstAll() {
    return kernel.against(points, dimensions);
  }

  KernelPoints select(int[] indexes) {
    return new KernelPoints(
        Point.select(points, indexes),
        gather(weights, indexes),
        kernel,
        dimensions,
        gather(diagonal, indexes));
  }

  /** For each point, its number among the distinct points, which are counted as they appear. */
  int[] distinctNumbers() {
    Map<Point, Integer> numbers = new HashMap<>();
    return Arrays.stream(points)
        .mapToInt(point -> numbers.computeIfAbsent(point, unseen -> numbers.size()))
        .toArray();
  }

  /** One point for each of the {@link #distinctNumbers}, with the weight of all its copies. */
  KernelPoints merged(int[] numbers) {
    int[] copyOfNumber = new int[Arrays.stream(numbers).max().orElseThrow() + 1];
    for (int i = 0; i < numbers.length; i++) {
      copyOfNumber[numbers[i]] = i;
    }
    KernelPoints merged = select(copyOfNumber);
    Arrays.fill(merged.weights, 0);
    for (int i = 0; i < numbers.length; i++) {
      merged.weights[numbers[i]] += weights[i];
    }
    return merged;
  }

  /** A random part that stands in for the whole: it has the same total weight. */
  KernelPoints thinnedTo(int size) {
    KernelPoints part = select(IntStream.range(0, size).toArray());
    double factor = totalWeight() / part.totalWeight();
    Arrays.setAll(part.weights, i -> factor * part.weights[i]);
    return part;
  }

  /** Roughly the points' variance in feature space, which is the scale of scores; above 0. */
  double spread() {
    KernelPoints part = thinnedTo(Math.min(size(), POINTS_FOR_SPREAD));
    Similarity.Against against = part.againstAll();
    double[] column = new double[part.size()];
    double sum = 0;
    for (int i = 0; i < column.length; i++) {
      against.evaluate(points[i], column);
      sum += diagonal[i] - Arrays.stream(column).sum() / column.length;
    }
    return sum / column.length > resolution() ? sum / column.length : 1;
  }

  /** The least difference between squared distances that is not rounding error. */
  double resolution() {
    return RESOLUTION * Arrays.stream(diagonal).map(Math::abs).max().orElseThrow();
  }

  static double[] gather(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(index -> values[index]).toArray();
  }
}
