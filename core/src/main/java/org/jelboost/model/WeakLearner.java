package org.jelboost.model;

import org.jelboost.data.Table;

/** A learner of your own or of a host library, for a booster to call once a round. */
@FunctionalInterface
public interface WeakLearner {
  /**
   * Fits one round's problem. Calls come one at a time, on the thread that runs the fit.
   *
   * @param table the booster's features, with row weights that must be honoured, if need be by
   *     resampling. The target is numeric, to be fitted by least squares; only CB-AdaBoost gives a
   *     nominal one, with the levels {@code -1} and {@code +1}.
   * @param seed for any randomness in this one fit
   */
  WeakModel fit(Table table, long seed);
}
