package org.jelboost.spark;

import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.Param;
import org.jelboost.internal.setting.BoostSettings;

/**
 * A boosting estimator of classes. Labels are text, booleans, or indexes from 0; those of a
 * StringIndexer keep their names.
 *
 * @param <E> the estimator itself
 */
public abstract sealed class BoostingClassifier<E extends BoostingClassifier<E>>
    extends BoostingEstimator<E> permits ProbitBoostClassifier, GradientProbitBoostClassifier {
  private static final long serialVersionUID = 1;

  BoostingClassifier(String uid) {
    super(uid);
    setDefault(rawPredictionCol(), "rawPrediction");
    setDefault(probabilityCol(), "probability");
    setDefault(predictedLabelCol(), "predictedLabel");
  }

  /** The class whose probability {@link #increasing} and {@link #decreasing} refer to. */
  public final Param<String> positiveLabel() {
    return param(Param::new, BoostSettings.POSITIVE_LABEL);
  }

  public final E setPositiveLabel(String value) {
    return change(positiveLabel(), value);
  }

  /** The model's column of log odds. */
  public final Param<String> rawPredictionCol() {
    return new Param<>(this, "rawPredictionCol", "the model's column of log odds");
  }

  public final E setRawPredictionCol(String value) {
    return change(rawPredictionCol(), value);
  }

  /** The model's column of class probabilities. */
  public final Param<String> probabilityCol() {
    return new Param<>(this, "probabilityCol", "the model's column of class probabilities");
  }

  public final E setProbabilityCol(String value) {
    return change(probabilityCol(), value);
  }

  /** The model's column of class names. */
  public final Param<String> predictedLabelCol() {
    return new Param<>(this, "predictedLabelCol", "the model's column of class names");
  }

  public final E setPredictedLabelCol(String value) {
    return change(predictedLabelCol(), value);
  }

  /** The model's {@linkplain JelboostModel#thresholds() thresholds}. */
  public final DoubleArrayParam thresholds() {
    return new DoubleArrayParam(this, "thresholds", JelboostModel.ABOUT_THRESHOLDS);
  }

  public final E setThresholds(double[] value) {
    return change(thresholds(), value.clone());
  }
}
