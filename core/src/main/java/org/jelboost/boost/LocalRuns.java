package org.jelboost.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.boost.Outcome.RowScores;
import org.jelboost.data.Folds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.TreeShape;

/**
 * The runs on a table in memory. A small table is cross-validated beside a run on all its rows. A
 * large one can spare a tenth, and needs one run.
 */
final class LocalRuns implements Runs {
  private static final int LEAST_ROWS_FOR_ONE_RUN = 30_000;

  /** Fewer rows do too, if a round must read this many non-zero cells over all outputs. */
  private static final int LEAST_WORK_FOR_ONE_RUN = 1_500_000;

  private static final int LEAST_ROWS_TO_SPARE_SOME = 3000;
  private static final int FOLDS = 5;

  private final List<HeldOut> judges = new ArrayList<>();
  private final int rowCount;
  private final LocalRows mainRows;
  private final Run main;
  private final boolean mainIsJudged;
  private final double heldOutWeight;
  private final Workers acrossRuns;
  private final List<Workspace> workspaces;

  LocalRuns(Problem problem) {
    Settings settings = problem.settings();
    TrainingData data = problem.data();
    boolean holdsOut = problem.wantsHeldOutRows();
    this.rowCount = data.rows();
    this.mainIsJudged = holdsOut && isLarge(problem);
    int runs = holdsOut && !mainIsJudged ? FOLDS + 1 : 1;
    Workers workers = Workers.of(settings.threads);
    this.acrossRuns = settings.hosted == null ? workers : Workers.SERIAL;
    Workers withinRun = Workers.of(Math.max(1, workers.threads() / runs));
    if (holdsOut) {
      Folds folds =
          Folds.of(
              data.table, mainIsJudged ? Boosting.PARTS_OF_A_LARGE_TABLE : FOLDS, settings.seed);
      for (int fold = 0; fold < (mainIsJudged ? 1 : FOLDS); fold++) {
        judges.add(new HeldOut(problem, folds.testRows(fold), fold, mainIsJudged, withinRun));
      }
    }
    this.mainRows =
        mainIsJudged
            ? judges.get(0).scored
            : new LocalRows(problem.loss(), data.weights(), withinRun);
    this.main = mainIsJudged ? judges.get(0).run : new Run(problem, mainRows, settings.seed, true);
    this.workspaces =
        Stream.generate(() -> Workspace.of(problem, withinRun))
            .limit(Math.min(runs, acrossRuns.threads()))
            .toList();
    this.heldOutWeight = judges.stream().mapToDouble(HeldOut::weight).sum();
  }

  @Override
  public Run main() {
    return main;
  }

  @Override
  public boolean areJudged() {
    return !judges.isEmpty();
  }

  @Override
  public double heldOutLoss() {
    return judges.stream().mapToDouble(HeldOut::loss).sum() / heldOutWeight;
  }

  @Override
  public double advance(int round, TreeShape shape) {
    double[] losses = new double[judges.size()];
    acrossRuns.forEach(
        mainIsJudged ? 1 : judges.size() + 1,
        (index, worker) -> {
          if (index == judges.size()) {
            workspaces.get(worker).advance(main, mainRows, round, shape);
          } else {
            HeldOut judge = judges.get(index);
            workspaces.get(worker).advance(judge.run, judge.scored, round, shape);
            losses[index] = judge.loss();
          }
        });
    return Arrays.stream(losses).sum() / heldOutWeight;
  }

  @Override
  public Supplier<RowScores> heldOutScores() {
    int[] rows = judges.stream().flatMapToInt(judge -> Arrays.stream(judge.rows)).toArray();
    double[][] scores = new double[mainRows.scores.length][rows.length];
    for (int output = 0; output < scores.length; output++) {
      int place = 0;
      for (HeldOut judge : judges) {
        for (int row : judge.rows) {
          scores[output][place++] = judge.scored.scores[output][row];
        }
      }
    }
    return () -> new RowScores(rows, scores, true);
  }

  @Override
  public RowScores trainingScores() {
    return new RowScores(IntStream.range(0, rowCount).toArray(), mainRows.scores, false);
  }

  private static boolean isLarge(Problem problem) {
    TrainingData data = problem.data();
    return data.rows() >= LEAST_ROWS_FOR_ONE_RUN
        || (data.rows() >= LEAST_ROWS_TO_SPARE_SOME
            && data.nonZeroCells() * problem.loss().outputs() >= LEAST_WORK_FOR_ONE_RUN);
  }
}
