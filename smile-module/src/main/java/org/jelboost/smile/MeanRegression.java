package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.boost.MeanModel;
import org.jelboost.data.Row;
import smile.regression.Regression;

/**
 * Core's conditional mean as a SMILE regression.
 *
 * @param <T> the input
 */
public abstract sealed class MeanRegression<T> implements Regression<T>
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

  @Override
  public final String toString() {
    return core.toString();
  }
}
