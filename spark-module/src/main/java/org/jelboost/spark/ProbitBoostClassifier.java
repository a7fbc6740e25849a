package org.jelboost.spark;

import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.Booster;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.internal.catalog.LearnerType;

/** {@link ProbitBoost} on a DataFrame. */
public final class ProbitBoostClassifier extends BoostingClassifier<ProbitBoostClassifier> {
  private static final long serialVersionUID = 1;

  public ProbitBoostClassifier() {
    this(Identifiable.randomUID("probitBoost"));
  }

  /** For Spark, which copies and loads by identifier. */
  public ProbitBoostClassifier(String uid) {
    super(uid);
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<ProbitBoostClassifier> read() {
    return new DefaultParamsReadable<ProbitBoostClassifier>() {}.read();
  }

  /** Loads what {@code save} wrote to the directory {@code path}. */
  public static ProbitBoostClassifier load(String path) {
    return read().load(path);
  }

  @Override
  ProbitBoostClassifier self() {
    return this;
  }

  @Override
  LearnerType<? extends Booster<?, ?>> type() {
    return LearnerType.PROBIT;
  }
}
