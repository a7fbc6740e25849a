package org.jelboost.internal.boost.local;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.Monotone;
import org.jelboost.internal.tree.TreeShape;

/**
 * Shares a round's weak fits, one for each model and output, among the threads. Whole fits side by
 * side are fastest, because cores that share a fit keep passing its rows between their caches.
 */
final class Schedule {
  /** A larger table shares out well, and a workspace for each thread would cost too much memory. */
  private static final int MOST_ROWS_SIDE_BY_SIDE = 500_000;

  private static final int LEAST_ROWS_TO_SHARE_A_FIT = 20_000;

  /** Leaves most of the heap to the table and the scores. */
  private static final int HEAP_MARGIN = 4;

  private static final long WORKSPACE_BYTES_PER_ROW = 48;

  /** The buffers of one weak fit, which are most of what boosting allocates. Each lane has one. */
  private record Workspace(
      WorkingResponse response, Map<Function<Workers, WeakFitter>, WeakFitter> fitters) {
    WeakFitter fitterOf(FoldFit fit) {
      return fitters.computeIfAbsent(fit.fitter, maker -> maker.apply(response.workers));
    }
  }

  private final List<FoldFit> models;
  private final int outputs;
  private final Workers lanes;
  private final List<Workspace> byLane;

  /** For the fits that are left over when the others have filled the lanes. */
  private final Workspace shared;

  private final int sideBySide;

  Schedule(Table table, Problem problem, List<FoldFit> models, Workers workers) {
    int rows = table.rowCount();
    this.models = models;
    this.outputs = problem.loss().outputs();
    int fits = models.size() * outputs;
    boolean inTurn =
        problem.weakLearner() instanceof WeakChoice.Hosted || rows > MOST_ROWS_SIDE_BY_SIDE;
    long histograms =
        BinnedTable.histogramBytes(table, problem.settings().get(BoostSettings.DEPTH));
    long makers = models.stream().map(fit -> fit.fitter).distinct().count();
    long bytes = makers * (WORKSPACE_BYTES_PER_ROW * rows + histograms);
    int affordable = workers.forMemory(HEAP_MARGIN * bytes).threads();
    int count = inTurn ? 1 : Math.max(1, Math.min(affordable, fits));
    int over = fits % count;
    boolean shares = rows >= LEAST_ROWS_TO_SHARE_A_FIT && over > 0 && 2 * over <= count;
    // The same workers keep the same helpers awake.
    this.lanes = count == workers.threads() ? workers : Workers.of(count);
    this.sideBySide = shares ? fits - over : fits;
    StepRule rule = problem.stepRule();
    double rowShare = problem.settings().get(BoostSettings.ROW_SHARE);
    Function<Workers, Workspace> workspace =
        own -> new Workspace(new WorkingResponse(rows, rule, rowShare, own), new HashMap<>());
    this.byLane =
        Stream.generate(() -> workspace.apply(Workers.of(workers.threads() / count)))
            .limit(count)
            .toList();
    this.shared = shares ? workspace.apply(workers) : byLane.get(0);
  }

  void advance(int round, TreeShape shape) {
    lanes.forEach(models.size(), (model, lane) -> models.get(model).rows.openRound());
    lanes.forEach(sideBySide, (fit, lane) -> advance(byLane.get(lane), fit, round, shape));
    for (int fit = sideBySide; fit < models.size() * outputs; fit++) {
      advance(shared, fit, round, shape);
    }
  }

  private void advance(Workspace workspace, int fit, int round, TreeShape shape) {
    FoldFit fold = models.get(fit / outputs);
    WorkingResponse response = workspace.response;
    WeakFitter fitter = workspace.fitterOf(fold);
    BiFunction<Monotone, Long, Direction> weakFit =
        (monotone, seed) ->
            fitter.fit(response.gradients, response.weights, shape.with(monotone), seed);
    fold.model.advance(round, fit % outputs, fold.rows.posingIn(response), weakFit);
  }
}
