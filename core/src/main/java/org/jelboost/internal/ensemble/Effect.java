package org.jelboost.internal.ensemble;

import org.jelboost.data.Row;

/** The term coefficient · (x − mean) of a linear model. Centring spares it from cancellation. */
public record Effect(Predictor predictor, double coefficient) {
  public double valueOf(Row row) {
    return coefficient * (predictor.valueOf(row.value(predictor.feature())) - predictor.mean());
  }

  public Effect times(double factor) {
    return new Effect(predictor, coefficient * factor);
  }
}
