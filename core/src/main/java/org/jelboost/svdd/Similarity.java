package org.jelboost.svdd;

import org.jelboost.InvalidInputException;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Point;

/** A kernel with all of its parameters settled. */
sealed interface Similarity permits GaussianSimilarity, PolynomialSimilarity, HostedSimilarity {
  /** The kernel against a fixed list of points. Safe to share between threads. */
  @FunctionalInterface
  interface Against {
    /** Writes K(query, p) for each point p to the start of {@code into}. */
    void evaluate(Point query, double[] into);
  }

  Against against(Point[] points, int dimensions);

  /** K(point, point). */
  double self(Point point, int dimensions);

  /** Writes the kernel's code and then its parameters. */
  void write(ModelWriter out);

  static Similarity read(ModelReader in) {
    int code = in.readInt();
    return switch (code) {
      case GaussianSimilarity.CODE -> GaussianSimilarity.read(in);
      case PolynomialSimilarity.CODE -> PolynomialSimilarity.read(in);
      case HostedSimilarity.CODE -> new HostedSimilarity(in.readHosted(KernelFunction.class));
      default ->
          throw new InvalidInputException(
              "the saved model has a kernel (" + code + ") that this jelboost does not know");
    };
  }
}
