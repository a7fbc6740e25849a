package org.jelboost.boost;

import org.jelboost.internal.loss.Loss;

/**
 * Everything that a learner hands to the boosting loop.
 *
 * @param tuning a value for every knob
 * @param calibrates whether the model needs the scores of held-out rows
 */
record Problem(
    TrainingData data,
    Loss loss,
    StepRule stepRule,
    WeakFitter.Source weakFitters,
    Settings settings,
    Tuning tuning,
    boolean calibrates) {

  /** A classifier's problem. The defaults calibrate whenever they hold rows out anyway. */
  static Problem ofClasses(
      TrainingData data, Loss loss, StepRule stepRule, Settings settings, Tuning tuning) {
    WeakFitter.Source fitters = WeakFitter.chosenIn(settings, tuning, data.table, stepRule.votes());
    return new Problem(
        data,
        loss,
        stepRule,
        fitters,
        settings,
        tuning,
        settings.earlyStopping && !settings.published);
  }

  boolean wantsHeldOutRows() {
    return (settings.earlyStopping || calibrates) && data.rows() >= Boosting.LEAST_ROWS_TO_HOLD_OUT;
  }
}
