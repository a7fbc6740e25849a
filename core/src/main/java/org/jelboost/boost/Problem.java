package org.jelboost.boost;

import org.jelboost.internal.loss.Loss;

/**
 * Everything that a learner hands to the boosting loop.
 *
 * @param tuning a value for every knob
 * @param holdsOut whether rows are held out even if the fit does not stop early
 */
record Problem(
    TrainingData data,
    Loss loss,
    StepRule stepRule,
    WeakFitter.Source weakFitters,
    Settings settings,
    Tuning tuning,
    boolean holdsOut) {

  /** A problem for the weak learner that the settings name. */
  static Problem of(
      TrainingData data, Loss loss, StepRule stepRule, Settings settings, Tuning tuning) {
    WeakFitter.Source fitters = WeakFitter.chosenIn(settings, tuning, data.table, stepRule.votes());
    return new Problem(data, loss, stepRule, fitters, settings, tuning, false);
  }
}
