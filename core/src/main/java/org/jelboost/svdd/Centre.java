package org.jelboost.svdd;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.Workers;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Point;

/** The point Σ αᵢ Φ(xᵢ) of a kernel's feature space. */
final class Centre {
  private static final int POINTS_PER_TASK = 64;

  private final Similarity kernel;
  private final int dimensions;
  private final Point[] vectors;
  private final double[] alphas;
  private final Similarity.Against against;
  private final double squaredNorm;

  private Centre(
      Similarity kernel, int dimensions, Point[] vectors, double[] alphas, double squaredNorm) {
    this.kernel = kernel;
    this.dimensions = dimensions;
    this.vectors = vectors;
    this.alphas = alphas;
    this.against = kernel.against(vectors, dimensions);
    this.squaredNorm = squaredNorm;
  }

  /** {@code alphas} holds a value for each point of the sample; {@code squaredNorm} is α′Kα. */
  static Centre of(KernelPoints sample, double[] alphas, double squaredNorm) {
    int[] support = support(alphas);
    return new Centre(
        sample.kernel,
        sample.dimensions,
        Point.select(sample.points, support),
        KernelPoints.gather(alphas, support),
        squaredNorm);
  }

  static int[] support(double[] alphas) {
    return IntStream.range(0, alphas.length).filter(i -> alphas[i] > 0).toArray();
  }

  Similarity kernel() {
    return kernel;
  }

  int supportVectorCount() {
    return vectors.length;
  }

  double squaredNorm() {
    return squaredNorm;
  }

  double squaredDistance(Point point) {
    return squaredDistance(point, new double[vectors.length]);
  }

  double[] squaredDistances(Point[] points, Workers workers) {
    double[] distances = new double[points.length];
    workers.forEach(
        (points.length + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        (task, worker) -> {
          double[] scratch = new double[vectors.length];
          int from = task * POINTS_PER_TASK;
          for (int i = from; i < Math.min(points.length, from + POINTS_PER_TASK); i++) {
            distances[i] = squaredDistance(points[i], scratch);
          }
        });
    return distances;
  }

  private double squaredDistance(Point point, double[] scratch) {
    against.evaluate(point, scratch);
    double product = Cholesky.dot(alphas, scratch, alphas.length);
    double distance = kernel.self(point, dimensions) - 2 * product + squaredNorm;
    // NaN is ∞ − ∞: a point so remote that the kernel overflows.
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  void write(ModelWriter out) {
    kernel.write(out);
    out.writeDouble(squaredNorm);
    out.writeDoubles(alphas);
    Arrays.stream(vectors).forEach(vector -> vector.write(out));
  }

  static Centre read(ModelReader in, int dimensions) {
    Similarity kernel = Similarity.read(in);
    double squaredNorm = in.readDouble();
    double[] alphas = in.readDoubles();
    in.check(
        Double.isFinite(squaredNorm)
            && Arrays.stream(alphas).allMatch(alpha -> alpha > 0)
            && Math.abs(Arrays.stream(alphas).sum() - 1) < 1e-6,
        "its centre is invalid");
    Point[] vectors = new Point[alphas.length];
    Arrays.setAll(vectors, i -> Point.read(in, dimensions));
    return new Centre(kernel, dimensions, vectors, alphas, squaredNorm);
  }
}
