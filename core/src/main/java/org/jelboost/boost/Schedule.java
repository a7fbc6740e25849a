package org.jelboost.boost;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.TreeShape;

/**
 * Shares a round's weak fits, one for each run and output, among the threads. Whole fits side by
 * side are fastest, because cores that share a fit keep passing its rows between their caches.
 */
final class Schedule {
  /** A larger table shares out well, and a workspace for each thread would cost too much memory. */
  private static final int MOST_ROWS_SIDE_BY_SIDE = 500_000;

  private static final int LEAST_ROWS_TO_SHARE_A_FIT = 20_000;

  /** Leaves most of the heap to the table and the scores. */
  private static final int HEAP_MARGIN = 4;

  private final List<LocalRun> runs;
  private final int outputs;
  private final Workers lanes;
  private final List<Workspace> byLane;

  /** For the fits that are left over when the others have filled the lanes. */
  private final Workspace shared;

  private final int sideBySide;

  Schedule(Problem problem, List<LocalRun> runs, Workers workers) {
    int rows = problem.data().rows();
    this.runs = runs;
    this.outputs = problem.loss().outputs();
    int fits = runs.size() * outputs;
    boolean inTurn = problem.settings().hosted != null || rows > MOST_ROWS_SIDE_BY_SIDE;
    int affordable = workers.forMemory(HEAP_MARGIN * Workspace.bytes(problem)).threads();
    int count = inTurn ? 1 : Math.max(1, Math.min(affordable, fits));
    int over = fits % count;
    boolean shares = rows >= LEAST_ROWS_TO_SHARE_A_FIT && over > 0 && 2 * over <= count;
    // The same workers keep the same helpers awake.
    this.lanes = count == workers.threads() ? workers : Workers.of(count);
    this.sideBySide = shares ? fits - over : fits;
    this.byLane =
        Stream.generate(() -> Workspace.of(problem, Workers.of(workers.threads() / count)))
            .limit(count)
            .toList();
    this.shared = shares ? Workspace.of(problem, workers) : byLane.get(0);
  }

  void advance(int round, TreeShape shape) {
    lanes.forEach(runs.size(), (run, lane) -> runs.get(run).rows().openRound());
    lanes.forEach(sideBySide, (fit, lane) -> advance(byLane.get(lane), fit, round, shape));
    for (int fit = sideBySide; fit < runs.size() * outputs; fit++) {
      advance(shared, fit, round, shape);
    }
  }

  private void advance(Workspace workspace, int fit, int round, TreeShape shape) {
    workspace.advance(runs.get(fit / outputs), round, fit % outputs, shape);
  }
}
