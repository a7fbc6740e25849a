package org.jelboost.spark;

import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.Booster;
import org.jelboost.boost.MeanBoost;
import org.jelboost.internal.catalog.LearnerType;

/** {@link MeanBoost} on a DataFrame. */
public final class MeanBoostRegressor extends BoostingEstimator<MeanBoostRegressor> {
  private static final long serialVersionUID = 1;

  public MeanBoostRegressor() {
    this(Identifiable.randomUID("meanBoost"));
  }

  /** For Spark, which copies and loads by identifier. */
  public MeanBoostRegressor(String uid) {
    super(uid);
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<MeanBoostRegressor> read() {
    return new DefaultParamsReadable<MeanBoostRegressor>() {}.read();
  }

  /** Loads what {@code save} wrote to the directory {@code path}. */
  public static MeanBoostRegressor load(String path) {
    return read().load(path);
  }

  @Override
  MeanBoostRegressor self() {
    return this;
  }

  @Override
  LearnerType<? extends Booster<?, ?>> type() {
    return LearnerType.MEAN;
  }
}
