package org.jelboost.spark;

import static org.jelboost.spark.Choices.chosen;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.StepSize;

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
  GradientProbitBoost booster() {
    GradientProbitBoost booster =
        Boosters.of(this, GradientProbitBoost.withDefaults(), GradientProbitBoost.asPublished());
    booster = chosen(this, stepSize(), StepSize.class).map(booster::withStepSize).orElse(booster);
    return chosen(this, multiClass(), MultiClass.class)
        .map(booster::withMultiClass)
        .orElse(booster);
  }

  /** How far a round moves: fixed, line-search or per-leaf. */
  public Param<String> stepSize() {
    return new Param<>(this, "stepSize", "how far a round moves: fixed, line-search or per-leaf");
  }

  public GradientProbitBoostClassifier setStepSize(String value) {
    return change(stepSize(), value);
  }

  /** How more than two classes are fitted: one-against-rest or joint. */
  public Param<String> multiClass() {
    return new Param<>(
        this, "multiClass", "how more than two classes are fitted: one-against-rest or joint");
  }

  public GradientProbitBoostClassifier setMultiClass(String value) {
    return change(multiClass(), value);
  }
}
