package org.jelboost.spark;

import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.ProbitBoost;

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

  public static MLReader<ProbitBoostClassifier> read() {
    return new DefaultParamsReadable<ProbitBoostClassifier>() {}.read();
  }

  public static ProbitBoostClassifier load(String path) {
    return read().load(path);
  }

  @Override
  ProbitBoostClassifier self() {
    return this;
  }

  @Override
  ProbitBoost booster(boolean published) {
    return tuned(published ? ProbitBoost.asPublished() : ProbitBoost.withDefaults());
  }
}
