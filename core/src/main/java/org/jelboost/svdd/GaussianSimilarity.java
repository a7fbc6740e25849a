package org.jelboost.svdd;

import org.jelboost.internal.Checks;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.PointBlock;
import org.jelboost.internal.setting.SvddSettings;

record GaussianSimilarity(double sigma) implements Similarity {
  static final int CODE = 1;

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
    in.check(SvddSettings.SIGMA.takes(sigma), "its kernel width is invalid");
    return new GaussianSimilarity(sigma);
  }

  @Override
  public String toString() {
    return "Gaussian, sigma " + Checks.rounded(sigma);
  }
}
