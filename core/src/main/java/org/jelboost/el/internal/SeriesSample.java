package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A large sample reduced, in one pass, to a few power sums and its outlying terms.
 *
 * <p>Write v = 2(x − mean)/spread. Then 1 + λz is a constant times 1 + sv, where |s| is about 1 at
 * a 95% limit and |v| is tiny for all but a few terms, because Σ w v² = 4. The sums over the tiny
 * terms are power series in s, good to about 1e-11 for |s| ≤ 4. Beyond that the data are read
 * again.
 *
 * @param powers Σ w vᵏ over the tiny terms, from k = 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SeriesSample(Sample exact, double unit, double[] powers, @Nullable Sample outliers)
    implements Sample {
  static final int LEAST_TERMS = 8192;
  static final int ORDER = 12;
  static final double TINY = 0.025;
  private static final double REACH = 4;

  /**
   * The power sums of some of the terms, and the outlying ones among them as one sample or none.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Reduced(double[] powers, List<ArraySample> outliers) implements Serializable {}

  static Sample ifLarge(ArraySample sample) {
    if (sample.size() < LEAST_TERMS) {
      return sample;
    }
    Moments moments = sample.moments();
    return unit(moments) == 0 ? constant(moments) : of(sample, List.of(reduce(sample, moments)));
  }

  static Sample constant(Moments moments) {
    return ArraySample.of(new double[] {moments.mean()}, new double[] {moments.weight()});
  }

  /** Merges the reductions of all the parts of {@code exact}. */
  static Sample of(Sample exact, List<Reduced> parts) {
    double[] powers = new double[ORDER + 1];
    Arrays.setAll(powers, k -> parts.stream().mapToDouble(part -> part.powers[k]).sum());
    List<ArraySample> outliers = parts.stream().flatMap(part -> part.outliers.stream()).toList();
    return new SeriesSample(
        exact,
        unit(exact.moments()),
        powers,
        outliers.isEmpty() ? null : ArraySample.joined(outliers));
  }

  static double unit(Moments moments) {
    return moments.spread() / 2;
  }

  /** Reduces a part of a sample that has the moments {@code whole}. */
  static Reduced reduce(ArraySample sample, Moments whole) {
    double mean = whole.mean();
    double unit = unit(whole);
    double[] powers = new double[ORDER + 1];
    IntStream.Builder outlying = IntStream.builder();
    for (int from = 0; from < sample.size(); from = sample.blockEnd(from)) {
      double[] block = new double[ORDER + 1];
      for (int i = from, end = sample.blockEnd(from); i < end; i++) {
        double v = (sample.value(i) - mean) / unit;
        if (Math.abs(v) > TINY) {
          outlying.add(i);
        } else {
          addPowers(block, sample.weight(i), v);
        }
      }
      for (int k = 0; k <= ORDER; k++) {
        powers[k] += block[k];
      }
    }
    int[] kept = outlying.build().toArray();
    return new Reduced(powers, kept.length == 0 ? List.of() : List.of(sample.select(kept)));
  }

  private static void addPowers(double[] sums, double weight, double v) {
    double term = weight;
    for (int k = 0; k <= ORDER; k++) {
      sums[k] += term;
      term *= v;
    }
  }

  @Override
  public Moments moments() {
    return exact.moments();
  }

  @Override
  public Sums sums(double origin, double scale, double lambda) {
    double meanZ = scale * (moments().mean() - origin);
    double factor = 1 + lambda * meanZ;
    double s = lambda * scale * unit / factor;
    if (!withinReach(factor, s)) {
      return exact.sums(origin, scale, lambda);
    }
    // r = a + bq, with q = v / (1 + sv).
    double a = meanZ / factor;
    double b = scale * unit / (factor * factor);
    double q1 = 0;
    double q2 = 0;
    double q3 = 0;
    for (int k = ORDER; k >= 1; k--) {
      q3 = q2 - s * q3;
      q2 = q1 - s * q2;
      q1 = powers[k] - s * q1;
    }
    Sums tiny =
        new Sums(
            a * powers[0] + b * q1,
            a * (a * powers[0] + 2 * b * q1) + b * b * q2,
            a * (a * (a * powers[0] + 3 * b * q1) + 3 * b * b * q2) + b * b * b * q3);
    return outliers == null ? tiny : tiny.plus(outliers.sums(origin, scale, lambda));
  }

  @Override
  public double logSum(double origin, double scale, double lambda) {
    double shift = lambda * scale * (moments().mean() - origin);
    double s = lambda * scale * unit / (1 + shift);
    if (!withinReach(1 + shift, s)) {
      return exact.logSum(origin, scale, lambda);
    }
    double series = 0;
    for (int k = ORDER; k >= 1; k--) {
      series = powers[k] / k - s * series;
    }
    double tiny = powers[0] * Math.log1p(shift) + s * series;
    return outliers == null ? tiny : tiny + outliers.logSum(origin, scale, lambda);
  }

  private static boolean withinReach(double factor, double s) {
    return factor > 0.5 && Math.abs(s) <= REACH;
  }
}
