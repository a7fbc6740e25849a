package org.jelboost.svdd;

import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.PointBlock;
import org.jelboost.internal.setting.SvddSettings;

/** (x·y + offset) to the power {@code degree}. */
record PolynomialSimilarity(int degree, double offset) implements Similarity {
  static final int CODE = 2;
  static final PolynomialSimilarity LINEAR = new PolynomialSimilarity(1, 0);

  @Override
  public Against against(Point[] points, int dimensions) {
    PointBlock block = new PointBlock(points);
    return (query, into) -> {
      block.dots(query, into);
      for (int i = 0; i < block.size(); i++) {
        into[i] = ofDot(into[i]);
      }
    };
  }

  @Override
  public double self(Point point, int dimensions) {
    return ofDot(point.dot(point));
  }

  private double ofDot(double dot) {
    double power = dot + offset;
    for (int factor = 1; factor < degree; factor++) {
      power *= dot + offset;
    }
    return power;
  }

  @Override
  public void write(ModelWriter out) {
    out.writeInt(CODE);
    out.writeInt(degree);
    out.writeDouble(offset);
  }

  static PolynomialSimilarity read(ModelReader in) {
    PolynomialSimilarity read = new PolynomialSimilarity(in.readInt(), in.readDouble());
    in.check(
        SvddSettings.DEGREE.takes(read.degree) && read.offset >= 0 && read.offset <= 1,
        "its polynomial kernel is invalid");
    return read;
  }

  @Override
  public String toString() {
    return equals(LINEAR) ? "linear" : "polynomial, degree " + degree;
  }
}
