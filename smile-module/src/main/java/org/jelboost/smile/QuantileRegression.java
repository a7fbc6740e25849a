package org.jelboost.smile;

import java.io.Serial;
import java.util.Arrays;
import org.jelboost.boost.Explanation;
import org.jelboost.boost.PredictionInterval;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Row;
import org.jelboost.internal.kinds.Explained;
import smile.feature.importance.SHAP;
import smile.regression.Regression;

/**
 * Core's conditional quantiles as a SMILE regression, which predicts the one nearest the median.
 *
 * @param <T> the input
 */
public abstract sealed class QuantileRegression<T> implements Regression<T>, SHAP<T>
    permits ArrayRegression, FrameRegression {
  @Serial private static final long serialVersionUID = 1;

  private final QuantileModel core;

  QuantileRegression(QuantileModel core) {
    this.core = core;
  }

  /** An input as {@link #core()} reads it. */
  abstract Row row(T x);

  /** The model inside. */
  public final QuantileModel core() {
    return core;
  }

  @Override
  public final double predict(T x) {
    return core.predict(row(x));
  }

  /** The quantile at each of {@link QuantileModel#quantileLevels()}. */
  public final double[] quantiles(T x) {
    return core.quantiles(row(x));
  }

  /** See {@link QuantileModel#interval}. */
  public final PredictionInterval interval(T x, double coverage) {
    return core.interval(row(x), coverage);
  }

  /** Each feature's {@linkplain Explanation contribution} to the prediction. */
  @Override
  public final double[] shap(T x) {
    double[] parts = Explained.usual(core, row(x)).parts(core.schema());
    return Arrays.copyOf(parts, parts.length - 1);
  }

  @Override
  public final String toString() {
    return core.toString();
  }
}
