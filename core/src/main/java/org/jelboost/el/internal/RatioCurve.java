package org.jelboost.el.internal;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** z = a − θb. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RatioCurve(
    double[] a,
    double[] b,
    double @Nullable [] weights,
    double size,
    double centre,
    double standardError,
    @Nullable RatioSeries series)
    implements Curve {
  static RatioCurve of(double[] a, double[] b, double @Nullable [] weights) {
    ArraySample numerators = ArraySample.of(a, weights);
    ArraySample slopes = ArraySample.of(b, weights);
    double size = slopes.moments().weight();
    double centre = numerators.moments().mean() / slopes.moments().mean();
    if (!Double.isFinite(centre)) {
      return new RatioCurve(a, b, weights, size, centre, Double.NaN, null);
    }
    ArraySample residuals = numerators.step(-centre, slopes);
    Sample.Moments moments = residuals.moments();
    double error =
        moments.max() - moments.min() <= Curve.rounding(a) ? 0 : Curve.errorOfMean(moments);
    double standardError = error / Math.abs(slopes.moments().mean());
    boolean large = standardError > 0 && residuals.size() >= SeriesSample.LEAST_TERMS;
    RatioSeries series = large ? new RatioSeries(residuals, slopes, standardError) : null;
    return new RatioCurve(a, b, weights, size, centre, standardError, series);
  }

  @Override
  public double scale() {
    return standardError;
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
    return of(a, b, Bootstrap.counts(a.length, weights, random));
  }
}
