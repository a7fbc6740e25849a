package org.jelboost.boost;

import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.TreeShape;

/**
 * The buffers for one round of a run in memory, which are most of what a fit allocates. There is
 * one for each thread that advances runs, rather than one for each run.
 */
record Workspace(WorkingResponse response, WeakFitter fitter) {
  static Workspace of(Problem problem, Workers workers) {
    return new Workspace(
        new WorkingResponse(
            problem.data().rows(),
            problem.stepRule(),
            problem.tuning().get(Knob.ROW_SHARE),
            workers),
        problem.weakFitters().create(workers));
  }

  /** Takes a round of the run whose rows these are. */
  void advance(Run run, LocalRows rows, int round, TreeShape shape) {
    rows.poseIn(response);
    run.advance(round, seed -> fitter.fit(response.gradients, response.weights, shape, seed));
  }
}
