package org.jelboost.internal.boost;

import org.jelboost.internal.loss.Loss;
import org.jelboost.model.FitListener;

/**
 * Everything that a learner hands to the boosting loop besides its data.
 *
 * @param loss what {@code recipe} makes of the training targets
 * @param knobs a value for every knob
 * @param published whether scores start at 0 and the leaves' penalty stays fixed, as in the papers
 * @param calibrates whether the model needs the scores of held-out rows
 */
public record Problem(
    Loss.Recipe recipe,
    Loss loss,
    StepRule stepRule,
    WeakChoice weakLearner,
    KnobValues knobs,
    boolean published,
    boolean stopsEarly,
    boolean calibrates,
    long seed,
    int threads,
    FitListener listener) {

  /** Whether a fit on this many rows holds some out. */
  public boolean holdsOut(int rows) {
    return (stopsEarly || calibrates) && rows >= InnerSplits.LEAST_ROWS_TO_HOLD_OUT;
  }
}
