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
public abstract class Curve {
  /** Computed values that differ by less than this share of their size are equal. */
  private static final double ROUNDING = 1e-12;

  /** A pseudo-value's rounding error grows by this share with each row. */
  private static final double ROUNDING_PER_ROW = 1e-15;

  /** A root further from the start than this many scales is not looked for. */
  private static final double FAR = 1e15;

  Curve() {}

  public static Curve ofMean(double[] values, double @Nullable [] weights) {
    return new Mean(values, weights, Double.NaN, Double.NaN, 0);
  }

  /** A mean of values that can be anything from {@code least} to {@code most}. */
  public static Curve ofBoundedMean(
      double[] values, double @Nullable [] weights, double least, double most) {
    return new Mean(values, weights, least, most, 0);
  }

  /** A mean of values that carry rounding error. */
  public static Curve ofComputedMean(double[] values, double @Nullable [] weights) {
    return new Mean(values, weights, Double.NaN, Double.NaN, rounding(values));
  }

  /** z = a − θb. */
  public static Curve ofRatio(double[] a, double[] b, double @Nullable [] weights) {
    return new RatioCurve(a, b, weights);
  }

  /** Any z(θ) on [least, most]; the centre is NaN if its mean does not change sign there. */
  public static Curve of(
      DoubleFunction<double[]> function,
      double @Nullable [] weights,
      double start,
      double scale,
      double least,
      double most) {
    DoubleUnaryOperator mean = theta -> Values.of(function.apply(theta), weights).mean()[0];
    double centre = root(mean, Math.max(least, Math.min(most, start)), scale, least, most);
    return new General(function, weights, centre, scale, least, most);
  }

  /** Where the values have mean 0; not finite if nowhere. */
  public abstract double centre();

  /** A first step in the search for a limit; 0 if only the centre is possible. */
  public abstract double scale();

  /** The standard error of the centre; NaN if it is not known. */
  public abstract double standardError();

  /** The total weight. */
  public abstract double size();

  public abstract Values valuesAt(double theta);

  /** The values in a form whose likelihood takes less work, if this curve has one at θ. */
  public Optional<Terms> termsAt(double theta) {
    return Optional.empty();
  }

  /** The same equation on a bootstrap resample of the rows. */
  public abstract Curve resampled(UniformRandomProvider random);

  /** The least θ at which the values exist. */
  public double least() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The greatest θ at which the values exist. */
  public double most() {
    return Double.POSITIVE_INFINITY;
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

  static double rounding(double[] values) {
    return Math.max(ROUNDING, ROUNDING_PER_ROW * values.length) * Values.largest(values);
  }

  static double errorOfMean(Sample.Moments moments) {
    return moments.spread() / Math.sqrt(moments.weight() * (moments.weight() - 1));
  }

  /** z = x − θ, whose likelihood needs no pass over a large sample. */
  private static final class Mean extends Curve {
    private final double[] values;
    private final double @Nullable [] weights;
    private final Sample sample;

    /** The bounds on the values; NaN if there are none. */
    private final double low;

    private final double high;
    private final double rounding;

    private Mean(
        double[] values, double @Nullable [] weights, double low, double high, double rounding) {
      this.values = values;
      this.weights = weights;
      this.sample = sampleOf(values, weights, low, high);
      this.low = low;
      this.high = high;
      this.rounding = rounding;
    }

    /** Values that all lie on the bounds, as errors do, are summed as two terms. */
    private static Sample sampleOf(
        double[] values, double @Nullable [] weights, double low, double high) {
      double[] totals = new double[2];
      for (int row = 0; row < values.length; row++) {
        if (values[row] != low && values[row] != high) {
          return Sample.of(values, weights);
        }
        totals[values[row] == low ? 0 : 1] += weights == null ? 1 : weights[row];
      }
      return Sample.of(new double[] {low, high}, totals);
    }

    @Override
    public Optional<Terms> termsAt(double theta) {
      return Optional.of(
          Double.isNaN(low) ? Terms.of(sample, theta, 1) : new Terms(sample, theta, 1, low, high));
    }

    @Override
    public double centre() {
      return sample.moments().mean();
    }

    @Override
    public double scale() {
      return standardError() > 0 || Double.isNaN(low) ? standardError() : (high - low) / size();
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
          values, Bootstrap.counts(values.length, weights, random), low, high, rounding);
    }

    @Override
    public double least() {
      return Double.isNaN(low) ? super.least() : low;
    }

    @Override
    public double most() {
      return Double.isNaN(high) ? super.most() : high;
    }
  }

  /** Any z(θ) on [least, most]. */
  private static final class General extends Curve {
    private final DoubleFunction<double[]> function;
    private final double @Nullable [] weights;
    private final double centre;
    private final double scale;
    private final double least;
    private final double most;

    General(
        DoubleFunction<double[]> function,
        double @Nullable [] weights,
        double centre,
        double scale,
        double least,
        double most) {
      this.function = function;
      this.weights = weights;
      this.centre = centre;
      this.scale = scale;
      this.least = least;
      this.most = most;
    }

    @Override
    public double centre() {
      return centre;
    }

    @Override
    public double scale() {
      return scale;
    }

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
      return of(
          function,
          Bootstrap.counts(function.apply(centre).length, weights, random),
          centre,
          scale,
          least,
          most);
    }

    @Override
    public double least() {
      return least;
    }

    @Override
    public double most() {
      return most;
    }
  }
}
