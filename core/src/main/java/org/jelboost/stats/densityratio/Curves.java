package org.jelboost.stats.densityratio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.stats.internal.Vectors;

/** The standardised coefficients at rising knots of the standardised index. */
final class Curves {
  final double[] knots;

  /** In standard deviations of the index. */
  final double bandwidth;

  /** The number of knots whose window was widened or given a ridge. */
  final int strained;

  private final double[][] values;

  Curves(double[] knots, double[][] values, double bandwidth, int strained) {
    this.knots = knots;
    this.values = values;
    this.bandwidth = bandwidth;
    this.strained = strained;
  }

  /** Linear between the knots, and constant beyond them. The result must not be changed. */
  double[] at(double w) {
    int found = Arrays.binarySearch(knots, w);
    int above = found >= 0 ? found : -found - 1;
    if (above == 0 || above == knots.length) {
      return values[Math.min(above, knots.length - 1)];
    }
    double share = (w - knots[above - 1]) / (knots[above] - knots[above - 1]);
    double[] low = values[above - 1];
    return Vectors.of(low.length, j -> low[j] + share * (values[above][j] - low[j]));
  }

  void write(ModelWriter out) {
    out.writeDoubles(knots);
    Arrays.stream(values).flatMapToDouble(Arrays::stream).forEach(out::writeDouble);
    out.writeDouble(bandwidth);
    out.writeInt(strained);
  }

  static Curves read(ModelReader in, int width) {
    double[] knots = in.readDoubles();
    in.check(
        knots.length > 0
            && Arrays.stream(knots).allMatch(Double::isFinite)
            && IntStream.range(1, knots.length).allMatch(k -> knots[k - 1] < knots[k]),
        "its knots do not rise");
    double[][] values = new double[knots.length][];
    Arrays.setAll(values, knot -> Vectors.of(width, j -> in.readFinite()));
    Curves curves = new Curves(knots, values, in.readDouble(), in.readInt());
    in.check(
        curves.bandwidth > 0 && curves.strained >= 0 && curves.strained <= knots.length,
        "the record of its fit is invalid");
    return curves;
  }
}
