package org.jelboost.boost;

import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.TreeShape;

/**
 * The buffers for fitting one weak model in memory, which are most of what a fit allocates. There
 * is one for each thread that fits them, rather than one for each run.
 */
record Workspace(WorkingResponse response, WeakFitter fitter) {
  private static final long BYTES_PER_ROW = 48;

  /** About the most that one can take. */
  static long bytes(Problem problem) {
    Table table = problem.data().table;
    int depth = problem.tuning().count(Knob.DEPTH);
    return BYTES_PER_ROW * table.rowCount() + BinnedTable.histogramBytes(table, depth);
  }

  static Workspace of(Problem problem, Workers workers) {
    return new Workspace(
        new WorkingResponse(
            problem.data().rows(),
            problem.stepRule(),
            problem.tuning().get(Knob.ROW_SHARE),
            workers),
        problem.weakFitters().create(workers));
  }

  void advance(LocalRun local, int round, int output, TreeShape shape) {
    local
        .run()
        .advance(
            round,
            output,
            local.rows().posingIn(response),
            seed -> fitter.fit(response.gradients, response.weights, shape, seed));
  }
}
