package org.jelboost.roc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jelboost.el.Estimate;

/**
 * The area under the ROC curve: P(a positive outscores a negative) + ½ P(they tie). Chance is 0.5,
 * and a value below it is never flipped.
 */
public final class Auc extends RocMeasure<Auc> {
  private Auc(Inference inference) {
    super(inference);
  }

  /** Intervals at level 0.95, by the default {@link IntervalMethod}. */
  public static Auc withDefaults() {
    return new Auc(Inference.DEFAULTS);
  }

  /**
   * The AUC of each class against the rest, in the order of the labels. {@link MacroAuc} is their
   * mean.
   *
   * @throws org.jelboost.InvalidInputException unless the cases have a score for each class
   */
  public Map<String, Estimate> perClass(Scores scores) {
    scores.checkScoreForEachClass();
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    scores.labels().forEach(label -> estimates.put(label, of(scores.withPositive(label))));
    return Collections.unmodifiableMap(estimates);
  }

  /** The curve whose area this is, with pointwise intervals at this level and by this method. */
  public RocCurve curve(Scores scores) {
    return RocCurve.of(scores, inference());
  }

  @Override
  Auc with(Inference changed) {
    return new Auc(changed);
  }

  @Override
  Estimator estimator() {
    return new AucEstimator();
  }

  @Override
  public String toString() {
    return "AUC";
  }
}
