package org.jelboost.stats.densityratio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.stats.internal.Vectors;

/**
 * The standardised coefficients at rising knots of the standardised index.
 *
 * @param bandwidth in standard deviations of the index
 * @param strained the number of knots whose window was widened or given a ridge
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Curves(double[] knots, double[][] values, double bandwidth, int strained) {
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
    double[][] values = Matrices.of(knots.length, knot -> Vectors.of(width, j -> in.readFinite()));
    Curves curves = new Curves(knots, values, in.readDouble(), in.readInt());
    in.check(
        curves.bandwidth > 0 && curves.strained >= 0 && curves.strained <= knots.length,
        "the record of its fit is invalid");
    return curves;
  }
}
