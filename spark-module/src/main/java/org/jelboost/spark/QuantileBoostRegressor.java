package org.jelboost.spark;

import static org.jelboost.spark.Choices.chosen;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.StepSize;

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
  QuantileBoost booster() {
    QuantileBoost booster =
        Boosters.of(this, QuantileBoost.withDefaults(), QuantileBoost.asPublished());
    booster = chosen(this, quantiles()).map(booster::withQuantiles).orElse(booster);
    booster = Boosters.with(booster, this, smoothing(), Double.class, QuantileBoost::withSmoothing);
    booster =
        Boosters.with(booster, this, calibration(), Boolean.class, QuantileBoost::withCalibration);
    return chosen(this, stepSize(), StepSize.class).map(booster::withStepSize).orElse(booster);
  }

  /** The quantiles to fit, each in (0, 1). */
  public DoubleArrayParam quantiles() {
    return new DoubleArrayParam(this, "quantiles", "the quantiles to fit, each in (0, 1)");
  }

  public QuantileBoostRegressor setQuantiles(double... value) {
    return change(quantiles(), value.clone());
  }

  /** The width of the smoothing. */
  public DoubleParam smoothing() {
    return new DoubleParam(this, "smoothing", "the width of the smoothing");
  }

  public QuantileBoostRegressor setSmoothing(double value) {
    return change(smoothing(), value);
  }

  /** Whether held-out rows shift each quantile to its level. */
  public BooleanParam calibration() {
    return new BooleanParam(
        this, "calibration", "whether held-out rows shift each quantile to its level");
  }

  public QuantileBoostRegressor setCalibration(boolean value) {
    return change(calibration(), value);
  }

  /** How far a round moves: fixed, line-search or per-leaf. */
  public Param<String> stepSize() {
    return new Param<>(this, "stepSize", "how far a round moves: fixed, line-search or per-leaf");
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
