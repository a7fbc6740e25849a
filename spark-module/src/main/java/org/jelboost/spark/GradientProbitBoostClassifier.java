package org.jelboost.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.Booster;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;

/** {@link GradientProbitBoost} on a DataFrame. */
public final class GradientProbitBoostClassifier
    extends BoostingClassifier<GradientProbitBoostClassifier> {
  private static final long serialVersionUID = 1;

  public GradientProbitBoostClassifier() {
    this(Identifiable.randomUID("gradientProbitBoost"));
  }

  /** For Spark, which copies and loads by identifier. */
  public GradientProbitBoostClassifier(String uid) {
    super(uid);
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<GradientProbitBoostClassifier> read() {
    return new DefaultParamsReadable<GradientProbitBoostClassifier>() {}.read();
  }

  /** Loads what {@code save} wrote to the directory {@code path}. */
  public static GradientProbitBoostClassifier load(String path) {
    return read().load(path);
  }

  @Override
  GradientProbitBoostClassifier self() {
    return this;
  }

  @Override
  LearnerType<? extends Booster<?, ?>> type() {
    return LearnerType.GRADIENT_PROBIT;
  }

  /** How far a round moves: fixed, line-search or per-leaf. */
  public Param<String> stepSize() {
    return param(Param::new, BoostSettings.STEP_SIZE);
  }

  public GradientProbitBoostClassifier setStepSize(String value) {
    return change(stepSize(), value);
  }

  /** How more than two classes are fitted: one-against-rest or joint. */
  public Param<String> multiClass() {
    return param(Param::new, BoostSettings.MULTI_CLASS);
  }

  public GradientProbitBoostClassifier setMultiClass(String value) {
    return change(multiClass(), value);
  }
}
