package org.jelboost.el.internal;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The values of one estimating equation as a function of its parameter. The arrays given to the
 * factories must not change, and some weight must be positive.
 */
public interface Curve {
  /** Computed values that differ by less than this share of their size are equal. */
  double ROUNDING = 1e-12;

  /** A pseudo-value's rounding error grows by this share with each row. */
  double ROUNDING_PER_ROW = 1e-15;

  double UNBOUNDED = Double.POSITIVE_INFINITY;

  static Curve ofMean(double[] values, double @Nullable [] weights) {
    return new Mean(values, weights, -UNBOUNDED, UNBOUNDED, 0);
  }

  /** A mean of values that can be anything from {@code least} to {@code most}. */
  static Curve ofBoundedMean(
      double[] values, double @Nullable [] weights, double least, double most) {
    return new Mean(values, weights, least, most, 0);
  }

  /** A mean of values that carry rounding error. */
  static Curve ofComputedMean(double[] values, double @Nullable [] weights) {
    return new Mean(values, weights, -UNBOUNDED, UNBOUNDED, rounding(values));
  }

  /** z = a − θb. */
  static Curve ofRatio(double[] a, double[] b, double @Nullable [] weights) {
    return RatioCurve.of(a, b, weights);
  }

  /** Any z(θ) on [least, most]; the centre is NaN if its mean does not change sign there. */
  static Curve of(
      DoubleFunction<double[]> function,
      double @Nullable [] weights,
      double start,
      double scale,
      double least,
      double most) {
    DoubleUnaryOperator mean = theta -> Values.of(function.apply(theta), weights).mean()[0];
    double centre = General.root(mean, Math.max(least, Math.min(most, start)), scale, least, most);
    return new General(function, weights, centre, scale, least, most);
  }

  /** Where the values have mean 0; not finite if nowhere. */
  double centre();

  /** A first step in the search for a limit; 0 if only the centre is possible. */
  double scale();

  /** The standard error of the centre; NaN if it is not known. */
  double standardError();

  /** The total weight. */
  double size();

  Values valuesAt(double theta);

  /** The values in a form whose likelihood takes less work, if this curve has one at θ. */
  default Optional<Terms> termsAt(double theta) {
    return Optional.empty();
  }

  /** The same equation on a bootstrap resample of the rows. */
  Curve resampled(UniformRandomProvider random);

  /** The least θ at which the values exist. */
  default double least() {
    return -UNBOUNDED;
  }

  /** The greatest θ at which the values exist. */
  default double most() {
    return UNBOUNDED;
  }

  static double rounding(double[] values) {
    return Math.max(ROUNDING, ROUNDING_PER_ROW * values.length) * Values.largest(values);
  }

  static double errorOfMean(Sample.Moments moments) {
    return moments.spread() / Math.sqrt(moments.weight() * (moments.weight() - 1));
  }

  /** z = x − θ, whose likelihood needs no pass over a large sample. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Mean(
      double[] values,
      double @Nullable [] weights,
      Sample sample,
      double least,
      double most,
      double rounding)
      implements Curve {
    private Mean(
        double[] values, double @Nullable [] weights, double least, double most, double rounding) {
      this(values, weights, sampleOf(values, weights, least, most), least, most, rounding);
    }

    /** Values that all lie on the bounds, as errors do, are summed as two terms. */
    private static Sample sampleOf(
        double[] values, double @Nullable [] weights, double least, double most) {
      double[] totals = new double[2];
      for (int row = 0; row < values.length; row++) {
        if (values[row] != least && values[row] != most) {
          return Sample.of(values, weights);
        }
        totals[values[row] == least ? 0 : 1] += weights == null ? 1 : weights[row];
      }
      return Sample.of(new double[] {least, most}, totals);
    }

    @Override
    public Optional<Terms> termsAt(double theta) {
      return Optional.of(
          least == -UNBOUNDED
              ? Terms.of(sample, theta, 1)
              : new Terms(sample, theta, 1, least, most));
    }

    @Override
    public double centre() {
      return sample.moments().mean();
    }

    @Override
    public double scale() {
      return standardError() > 0 || least == -UNBOUNDED ? standardError() : (most - least) / size();
    }

    @Override
    public double standardError() {
      Sample.Moments moments = sample.moments();
      return moments.max() - moments.min() <= rounding ? 0 : errorOfMean(moments);
    }

    @Override
    public double size() {
      return sample.moments().weight();
    }

    @Override
    public Values valuesAt(double theta) {
      return Values.of(Matrices.minus(values, theta), weights);
    }

    @Override
    public Curve resampled(UniformRandomProvider random) {
      return new Mean(
          values, Bootstrap.counts(values.length, weights, random), least, most, rounding);
    }
  }

  /** Any z(θ) on [least, most]. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record General(
      DoubleFunction<double[]> function,
      double @Nullable [] weights,
      double centre,
      double scale,
      double least,
      double most)
      implements Curve {
    /** A root further from the start than this many scales is not looked for. */
    private static final double FAR = 1e15;

    @Override
    public double standardError() {
      return Double.NaN;
    }

    @Override
    public double size() {
      return valuesAt(centre).weight();
    }

    @Override
    public Values valuesAt(double theta) {
      return Values.of(function.apply(theta), weights);
    }

    @Override
    public Curve resampled(UniformRandomProvider random) {
      double[] counts = Bootstrap.counts(function.apply(centre).length, weights, random);
      return of(function, counts, centre, scale, least, most);
    }

    private static double root(
        DoubleUnaryOperator mean, double start, double scale, double least, double most) {
      double first = mean.applyAsDouble(start);
      double high = Math.min(most, start + FAR * scale);
      double low = Math.max(least, start - FAR * scale);
      boolean upwards = mean.applyAsDouble(Math.min(high, start + scale)) / first < 1;
      for (double end : upwards ? new double[] {high, low} : new double[] {low, high}) {
        double root = Crossing.find(theta -> -mean.applyAsDouble(theta) / first, start, scale, end);
        if (first == 0 || (root != end && !Double.isNaN(root))) {
          return first == 0 ? start : root;
        }
      }
      return Double.NaN;
    }
  }
}
