package org.jelboost.svdd;

import org.jelboost.InvalidInputException;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Point;

record HostedSimilarity(KernelFunction function) implements Similarity {
  static final int CODE = 3;

  @Override
  public Against against(Point[] points, int dimensions) {
    return (query, into) -> {
      double[] x = new double[dimensions];
      double[] y = new double[dimensions];
      query.copyTo(x);
      synchronized (function) {
        for (int i = 0; i < points.length; i++) {
          points[i].copyTo(y);
          into[i] = apply(x, y);
        }
      }
    };
  }

  @Override
  public double self(Point point, int dimensions) {
    double[] value = new double[1];
    against(new Point[] {point}, dimensions).evaluate(point, value);
    return value[0];
  }

  private double apply(double[] x, double[] y) {
    double value = function.apply(x, y);
    if (Double.isNaN(value)) {
      throw new InvalidInputException("the kernel returned NaN: " + function);
    }
    return value;
  }

  @Override
  public void write(ModelWriter out) {
    out.writeInt(CODE);
    out.writeHosted(function);
  }

  @Override
  public String toString() {
    return function.toString();
  }
}
