package org.jelboost.el.internal;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** z = a − θb. */
final class RatioCurve extends Curve {
  private final double[] a;
  private final double[] b;
  private final double @Nullable [] weights;
  private final double size;
  private final double centre;
  private final double standardError;
  private final @Nullable RatioSeries series;

  RatioCurve(double[] a, double[] b, double @Nullable [] weights) {
    this.a = a;
    this.b = b;
    this.weights = weights;
    ArraySample numerators = ArraySample.of(a, weights);
    ArraySample slopes = ArraySample.of(b, weights);
    size = slopes.moments().weight();
    centre = numerators.moments().mean() / slopes.moments().mean();
    if (!Double.isFinite(centre)) {
      standardError = Double.NaN;
      series = null;
      return;
    }
    ArraySample residuals = numerators.step(-centre, slopes);
    Sample.Moments moments = residuals.moments();
    double error = moments.max() - moments.min() <= rounding(a) ? 0 : errorOfMean(moments);
    standardError = error / Math.abs(slopes.moments().mean());
    boolean large = standardError > 0 && residuals.size() >= SeriesSample.LEAST_TERMS;
    series = large ? new RatioSeries(residuals, slopes, standardError) : null;
  }

  @Override
  public double centre() {
    return centre;
  }

  @Override
  public double scale() {
    return standardError;
  }

  @Override
  public double standardError() {
    return standardError;
  }

  @Override
  public double size() {
    return size;
  }

  @Override
  public Values valuesAt(double theta) {
    return Values.of(Matrices.step(a, -theta, b), weights);
  }

  @Override
  public Optional<Terms> termsAt(double theta) {
    return series == null
        ? Optional.empty()
        : series.at(theta - centre).map(sample -> Terms.of(sample, 0, 1));
  }

  @Override
  public Curve resampled(UniformRandomProvider random) {
    return new RatioCurve(a, b, Bootstrap.counts(a.length, weights, random));
  }
}
