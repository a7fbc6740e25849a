package org.jelboost.stats.drift;

/**
 * The rearrangements of two tables against which a change is judged. Trial 0 is the tables as they
 * are. All columns share the trials, which keeps the columns' dependence.
 */
interface Trials {
  /** The number of trials, the true one included. */
  int count();

  /**
   * How unlike the tables are in one column under each trial, standardised over the trials.
   *
   * @param pooled the {@linkplain Side#cases(double[]) cases} of the first table, then the second's
   */
  double[] scores(double[] pooled, boolean nominal);
}
