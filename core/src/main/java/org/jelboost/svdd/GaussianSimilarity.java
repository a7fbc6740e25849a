package org.jelboost.svdd;

import org.jelboost.internal.Checks;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.PointBlock;

record GaussianSimilarity(double sigma) implements Similarity {
  static final int CODE = 1;

  /** Whether 1 / 2σ² is finite and above 0. */
  static boolean isWidth(double sigma) {
    return sigma >= 1e-150 && sigma <= 1e150;
  }

  /** 2σ² is the points' total variance, so that K is about e⁻² for a typical pair. */
  static GaussianSimilarity forVariance(double variance) {
    double sigma = Math.sqrt(variance / 2);
    return new GaussianSimilarity(isWidth(sigma) ? sigma : 1);
  }

  @Override
  public Against against(Point[] points, int dimensions) {
    PointBlock block = new PointBlock(points);
    double factor = -0.5 / (sigma * sigma);
    return (query, into) -> {
      block.squaredDistances(query, into);
      for (int i = 0; i < block.size(); i++) {
        into[i] = Math.exp(factor * into[i]);
      }
    };
  }

  @Override
  public double self(Point point, int dimensions) {
    return 1;
  }

  @Override
  public void write(ModelWriter out) {
    out.writeInt(CODE);
    out.writeDouble(sigma);
  }

  static GaussianSimilarity read(ModelReader in) {
    double sigma = in.readDouble();
    in.check(isWidth(sigma), "its kernel width is invalid");
    return new GaussianSimilarity(sigma);
  }

  @Override
  public String toString() {
    return "Gaussian, sigma " + Checks.rounded(sigma);
  }
}
