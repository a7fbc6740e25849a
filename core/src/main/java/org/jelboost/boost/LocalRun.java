package org.jelboost.boost;

import org.jelboost.internal.Workers;

/** A run, and its rows in memory. */
record LocalRun(Run run, LocalRows rows) {
  static LocalRun of(
      Problem problem, double[] weights, long seed, boolean keepsModel, Workers workers) {
    LocalRows rows = new LocalRows(problem.loss(), weights, workers);
    return new LocalRun(new Run(problem, rows, seed, keepsModel), rows);
  }
}
