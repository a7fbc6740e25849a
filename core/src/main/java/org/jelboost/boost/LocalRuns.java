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
  private final LocalRun main;
  private final double heldOutWeight;
  private final Workers workers;
  private final Schedule schedule;

  LocalRuns(Problem problem) {
    TrainingData data = problem.data();
    long seed = problem.settings().seed;
    boolean holdsOut = problem.wantsHeldOutRows();
    boolean mainIsJudged = holdsOut && isLarge(problem);
    this.rowCount = data.rows();
    this.workers = Workers.of(problem.settings().threads);
    if (holdsOut) {
      Folds folds =
          Folds.of(data.table, mainIsJudged ? Boosting.PARTS_OF_A_LARGE_TABLE : FOLDS, seed);
      for (int fold = 0; fold < (mainIsJudged ? 1 : FOLDS); fold++) {
        judges.add(new HeldOut(problem, folds.testRows(fold), fold, mainIsJudged, workers));
      }
    }
    this.main =
        mainIsJudged
            ? judges.get(0).local
            : LocalRun.of(problem, data.weights(), seed, true, workers);
    this.heldOutWeight = judges.stream().mapToDouble(HeldOut::weight).sum();
    List<LocalRun> all =
        Stream.concat(judges.stream().map(judge -> judge.local), Stream.of(main))
            .distinct()
            .toList();
    this.schedule = new Schedule(problem, all, workers);
  }

  @Override
  public Run main() {
    return main.run();
  }

  @Override
  public boolean areJudged() {
    return !judges.isEmpty();
  }

  @Override
  public double heldOutLoss() {
    List<Double> losses = workers.map(judges, HeldOut::loss);
    return losses.stream().mapToDouble(Double::doubleValue).sum() / heldOutWeight;
  }

  @Override
  public double advance(int round, TreeShape shape) {
    schedule.advance(round, shape);
    return heldOutLoss();
  }

  @Override
  public Supplier<RowScores> heldOutScores() {
    int[] rows = judges.stream().flatMapToInt(judge -> Arrays.stream(judge.rows)).toArray();
    double[][] scores = new double[main.rows().scores.length][rows.length];
    for (int output = 0; output < scores.length; output++) {
      int place = 0;
      for (HeldOut judge : judges) {
        for (int row : judge.rows) {
          scores[output][place++] = judge.local.rows().scores[output][row];
        }
      }
    }
    return () -> new RowScores(rows, scores, true);
  }

  @Override
  public RowScores trainingScores() {
    return new RowScores(IntStream.range(0, rowCount).toArray(), main.rows().scores, false);
  }

  private static boolean isLarge(Problem problem) {
    TrainingData data = problem.data();
    return data.rows() >= LEAST_ROWS_FOR_ONE_RUN
        || (data.rows() >= LEAST_ROWS_TO_SPARE_SOME
            && data.nonZeroCells() * problem.loss().outputs() >= LEAST_WORK_FOR_ONE_RUN);
  }
}
