package org.jelboost.svdd;

import java.util.Arrays;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;

/** Where scores turn anomalous, and how fast grades rise there. */
record Boundary(double squaredRadius, double threshold, double width) {
  /** Puts the median training row at grade 0.1. */
  private static final double WIDTHS_TO_MEDIAN = 4;

  private static final double LEAST_WIDTH_PER_SPREAD = 1e-3;

  static Boundary of(Sphere sphere, double wanted, double spread) {
    double[] sorted = sphere.scores.clone();
    Arrays.sort(sorted);
    // A soft sphere around a few rows leaves them all outside; it can even have R² < 0.
    double threshold = Math.max(wanted, sorted[0]);
    double width = (threshold - sorted[sorted.length / 2]) / WIDTHS_TO_MEDIAN;
    return new Boundary(
        sphere.squaredRadius, threshold, Math.max(width, LEAST_WIDTH_PER_SPREAD * spread));
  }

  /** ½ + ½ z / (1 + |z|), which unlike a logistic curve keeps remote scores apart. */
  double grade(double score) {
    double tail = Math.max(0.5 / (1 + Math.abs(score - threshold) / width), Math.ulp(0.5));
    return score > threshold ? Math.max(1 - tail, Math.nextUp(0.5)) : tail;
  }

  void write(ModelWriter out) {
    out.writeDouble(squaredRadius);
    out.writeDouble(threshold);
    out.writeDouble(width);
  }

  static Boundary read(ModelReader in) {
    Boundary read = new Boundary(in.readDouble(), in.readDouble(), in.readDouble());
    in.check(
        Double.isFinite(read.squaredRadius)
            && Double.isFinite(read.threshold)
            && Double.isFinite(read.width)
            && read.width > 0,
        "its threshold is invalid");
    return read;
  }
}
