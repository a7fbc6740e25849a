package org.jelboost.smile;

import java.io.Serial;
import java.util.Arrays;
import org.jelboost.boost.Explanation;
import org.jelboost.boost.MeanModel;
import org.jelboost.data.Row;
import org.jelboost.internal.kinds.Explained;
import smile.feature.importance.SHAP;
import smile.regression.Regression;

/**
 * Core's conditional mean as a SMILE regression.
 *
 * @param <T> the input
 */
public abstract sealed class MeanRegression<T> implements Regression<T>, SHAP<T>
    permits ArrayMeanRegression, FrameMeanRegression {
  @Serial private static final long serialVersionUID = 1;

  private final MeanModel core;

  MeanRegression(MeanModel core) {
    this.core = core;
  }

  /** An input as {@link #core()} reads it. */
  abstract Row row(T x);

  /** The model inside. */
  public final MeanModel core() {
    return core;
  }

  @Override
  public final double predict(T x) {
    return core.predict(row(x));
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
