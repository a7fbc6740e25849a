package org.jelboost.cli.internal.compute;

import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.learner.Predictor;
import org.jelboost.data.Table;

/** A fitted model and the time that fitting took. */
record TimedFit(Predictor predictor, double seconds) {
  static TimedFit of(Candidate.Trainer trainer, Table training) {
    long start = System.nanoTime();
    Predictor predictor = trainer.fit(training);
    return new TimedFit(predictor, (System.nanoTime() - start) / 1e9);
  }

  FitSummary summary() {
    return new FitSummary(predictor.model(), seconds);
  }
}
