package org.jelboost.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.Booster;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;

/**
 * {@link QuantileBoost} on a DataFrame. The published preset boosts stumps here, where the paper
 * has a linear weak learner.
 */
public final class QuantileBoostRegressor extends BoostingEstimator<QuantileBoostRegressor> {
  private static final long serialVersionUID = 1;

  public QuantileBoostRegressor() {
    this(Identifiable.randomUID("quantileBoost"));
  }

  /** For Spark, which copies and loads by identifier. */
  public QuantileBoostRegressor(String uid) {
    super(uid);
    setDefault(quantilesCol(), "quantiles");
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<QuantileBoostRegressor> read() {
    return new DefaultParamsReadable<QuantileBoostRegressor>() {}.read();
  }

  /** Loads what {@code save} wrote to the directory {@code path}. */
  public static QuantileBoostRegressor load(String path) {
    return read().load(path);
  }

  @Override
  QuantileBoostRegressor self() {
    return this;
  }

  @Override
  LearnerType<? extends Booster<?, ?>> type() {
    return LearnerType.QUANTILE;
  }

  /** The quantiles to fit, each in (0, 1). */
  public DoubleArrayParam quantiles() {
    return param(DoubleArrayParam::new, BoostSettings.QUANTILES);
  }

  public QuantileBoostRegressor setQuantiles(double... value) {
    return change(quantiles(), value.clone());
  }

  /** The width of the smoothing. */
  public DoubleParam smoothing() {
    return param(DoubleParam::new, BoostSettings.SMOOTHING);
  }

  public QuantileBoostRegressor setSmoothing(double value) {
    return change(smoothing(), value);
  }

  /** Whether held-out rows shift each quantile to its level. */
  public BooleanParam calibration() {
    return param(BooleanParam::new, BoostSettings.CALIBRATION);
  }

  public QuantileBoostRegressor setCalibration(boolean value) {
    return change(calibration(), value);
  }

  /** How far a round moves: fixed, line-search or per-leaf. */
  public Param<String> stepSize() {
    return param(Param::new, BoostSettings.STEP_SIZE);
  }

  public QuantileBoostRegressor setStepSize(String value) {
    return change(stepSize(), value);
  }

  /** The model's column of quantiles. */
  public Param<String> quantilesCol() {
    return new Param<>(this, "quantilesCol", "the model's column of quantiles");
  }

  public QuantileBoostRegressor setQuantilesCol(String value) {
    return change(quantilesCol(), value);
  }
}
