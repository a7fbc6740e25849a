package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values a − θb of a large sample, as a {@link SeriesSample} for any θ near their root.
 *
 * <p>At t spans from the root the series' v is p − tq, where p is its value at the root and q is a
 * multiple of b less its mean. One pass therefore gives the power sums at every such θ, from the
 * sums of the products of powers of p and q. As q is about √n times smaller than p, its high powers
 * are left out.
 */
final class RatioSeries {
  /** In standard errors. Further from the root the data are read again. */
  private static final double SPAN = 4;

  private static final int ORDER_IN_Q = 4;
  private static final double TINY_Q = SeriesSample.TINY / 10;

  private final ArraySample residuals;
  private final ArraySample slopes;
  private final double span;
  private final double unit;

  /** Σ w pᵏ qʲ over the tiny terms, at [k][j]. */
  private final double[][] products = new double[SeriesSample.ORDER + 1][ORDER_IN_Q + 1];

  private final int[] outlying;

  /** Takes a − θb at the root, which must vary, and b, for the same rows. */
  RatioSeries(ArraySample residuals, ArraySample slopes, double standardError) {
    this.residuals = residuals;
    this.slopes = slopes;
    span = SPAN * standardError;
    unit = SeriesSample.unit(residuals.moments());
    IntStream.Builder large = IntStream.builder();
    for (int from = 0; from < residuals.size(); from = residuals.blockEnd(from)) {
      addBlock(from, large);
    }
    outlying = large.build().toArray();
  }

  private void addBlock(int from, IntStream.Builder large) {
    int length = residuals.blockEnd(from) - from;
    double[] p = new double[length];
    double[] q = new double[length];
    double[] terms = new double[length];
    for (int i = 0; i < length; i++) {
      double own = (residuals.value(from + i) - residuals.moments().mean()) / unit;
      double drift = span * (slopes.value(from + i) - slopes.moments().mean()) / unit;
      if (Math.abs(own) + Math.abs(drift) <= SeriesSample.TINY && Math.abs(drift) <= TINY_Q) {
        p[i] = own;
        q[i] = drift;
        terms[i] = residuals.weight(from + i);
      } else {
        large.add(from + i);
      }
    }
    for (double[] byPowerOfQ : products) {
      addPowers(terms, q, byPowerOfQ);
      for (int i = 0; i < length; i++) {
        terms[i] *= p[i];
      }
    }
  }

  /**
   * Five separate sums stay in registers, which makes this several times faster than a loop over
   * them.
   */
  private static void addPowers(double[] terms, double[] q, double[] sums) {
    double zeroth = 0;
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < terms.length; i++) {
      double once = terms[i] * q[i];
      double square = q[i] * q[i];
      zeroth += terms[i];
      first += once;
      second += terms[i] * square;
      third += once * square;
      fourth += terms[i] * square * square;
    }
    double[] block = {zeroth, first, second, third, fourth};
    Arrays.setAll(sums, j -> sums[j] + block[j]);
  }

  /** The values at θ = root + {@code offset}; empty if that is not near. */
  Optional<Sample> at(double offset) {
    double t = offset / span;
    if (!(Math.abs(t) <= 1)) {
      return Optional.empty();
    }
    double[] powers = new double[SeriesSample.ORDER + 1];
    for (int k = 0; k < powers.length; k++) {
      double coefficient = 1;
      for (int j = 0; j <= Math.min(k, ORDER_IN_Q); j++) {
        powers[k] += coefficient * products[k - j][j];
        coefficient *= -t * (k - j) / (j + 1);
      }
    }
    Sample outliers =
        outlying.length == 0
            ? null
            : residuals.select(outlying).step(-offset, slopes.select(outlying));
    return Optional.of(
        new SeriesSample(
            new Unformed(residuals, slopes, offset, moments(offset)), unit, powers, outliers));
  }

  private Sample.Moments moments(double offset) {
    Sample.Moments atRoot = residuals.moments();
    double mean = atRoot.mean() - offset * slopes.moments().mean();
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double inverse = 1 / unit;
    double squares = 0;
    for (int i = 0; i < residuals.size(); i++) {
      double z = residuals.value(i) - offset * slopes.value(i);
      double v = (z - mean) * inverse;
      if (z < min) {
        min = z;
      }
      if (z > max) {
        max = z;
      }
      squares += residuals.weight(i) * v * v;
    }
    return new Sample.Moments(
        atRoot.weight(), atRoot.leastWeight(), mean, unit * Math.sqrt(squares), min, max);
  }

  /** The values themselves, which are formed only where the series does not reach. */
  private record Unformed(ArraySample residuals, ArraySample slopes, double offset, Moments moments)
      implements Sample {
    @Override
    public Sums sums(double origin, double scale, double lambda) {
      return residuals.step(-offset, slopes).sums(origin, scale, lambda);
    }

    @Override
    public double logSum(double origin, double scale, double lambda) {
      return residuals.step(-offset, slopes).logSum(origin, scale, lambda);
    }
  }
}
