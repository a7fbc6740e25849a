package org.jelboost.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.boost.Outcome.RowScores;
import org.jelboost.data.Folds;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.model.Fit;
import org.jelboost.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A boosted fit: the run that becomes the model, and the held-out runs that judge it.
 *
 * <p>All runs advance together, so the model is valid after every step. A small table is
 * cross-validated beside a run on all its rows. A large one can spare a tenth, and needs one run.
 */
final class Boosting<M extends Model> implements Fit<M> {
  static final int LEAST_ROWS_TO_HOLD_OUT = 10;

  private static final int LEAST_ROWS_FOR_ONE_RUN = 30_000;
  private static final int FOLDS = 5;
  private static final int PARTS_OF_A_LARGE_TABLE = 10;

  private final Problem problem;
  private final Function<Outcome, M> finish;
  private final List<HeldOut> judges = new ArrayList<>();
  private final Run main;
  private final boolean mainIsJudged;
  private final double heldOutWeight;
  private final Workers acrossRuns;
  private final LearningCurve curve = new LearningCurve();
  private @Nullable RowScores keptScores;
  private int rounds;
  private boolean ended;

  Boosting(Problem problem, Function<Outcome, M> finish) {
    this.problem = problem;
    this.finish = finish;
    Settings settings = problem.settings();
    TrainingData data = problem.data();
    boolean holdsOut =
        (settings.earlyStopping || problem.calibrates()) && data.rows() >= LEAST_ROWS_TO_HOLD_OUT;
    this.mainIsJudged = holdsOut && data.rows() >= LEAST_ROWS_FOR_ONE_RUN;
    int runs = holdsOut && !mainIsJudged ? FOLDS + 1 : 1;
    Workers workers = Workers.of(settings.threads);
    this.acrossRuns = settings.hosted == null ? workers : Workers.SERIAL;
    Workers withinRun = Workers.of(Math.max(1, workers.threads() / runs));
    if (holdsOut) {
      Folds folds =
          Folds.of(data.table, mainIsJudged ? PARTS_OF_A_LARGE_TABLE : FOLDS, settings.seed);
      for (int fold = 0; fold < (mainIsJudged ? 1 : FOLDS); fold++) {
        judges.add(new HeldOut(problem, folds.testRows(fold), fold, withinRun));
      }
    }
    this.main =
        mainIsJudged ? judges.get(0).run : new Run(problem, data.weights, settings.seed, withinRun);
    this.heldOutWeight = judges.stream().mapToDouble(HeldOut::weight).sum();
    record(judges.stream().mapToDouble(HeldOut::loss).toArray());
    this.ended = main.hasConverged();
  }

  @Override
  public boolean step() {
    if (ended) {
      return false;
    }
    Checks.notInterrupted();
    // A round that fails leaves the scores half updated, so no other may follow it.
    ended = true;
    record(advanceRuns());
    rounds++;
    int maxRounds = problem.tuning().count(Knob.ROUNDS);
    boolean stalled = stopsEarly() && curve.hasStalled(problem.tuning().count(Knob.PATIENCE));
    ended = rounds == maxRounds || stalled || main.hasConverged();
    problem.settings().listener.stepDone(rounds, maxRounds);
    return true;
  }

  /** Takes a round in every run, and returns the judges' losses. */
  private double[] advanceRuns() {
    double[] losses = new double[judges.size()];
    acrossRuns.forEach(
        mainIsJudged ? 1 : judges.size() + 1,
        (index, worker) -> {
          if (index == judges.size()) {
            main.advance(rounds);
          } else {
            judges.get(index).run.advance(rounds);
            losses[index] = judges.get(index).loss();
          }
        });
    return losses;
  }

  private void record(double[] losses) {
    if (judges.isEmpty()) {
      return;
    }
    boolean best = curve.add(Arrays.stream(losses).sum() / heldOutWeight);
    if (problem.calibrates() && (best || !stopsEarly())) {
      keptScores = heldOutScores();
    }
  }

  private boolean stopsEarly() {
    return problem.settings().earlyStopping && !judges.isEmpty();
  }

  @Override
  public M model() {
    int kept = ended && stopsEarly() ? curve.bestRound() : rounds;
    Ensemble ensemble =
        new Ensemble(problem.data().table.schema(), main.functions(kept), kept, curve.losses());
    RowScores scores = keptScores;
    if (scores == null) {
      scores =
          new RowScores(IntStream.range(0, problem.data().rows()).toArray(), main.scores, false);
    } else if (!ended) {
      scores = heldOutScores();
    }
    return finish.apply(new Outcome(ensemble, scores));
  }

  private RowScores heldOutScores() {
    int[] rows = judges.stream().flatMapToInt(judge -> Arrays.stream(judge.rows)).toArray();
    double[][] scores = new double[main.scores.length][rows.length];
    for (int output = 0; output < scores.length; output++) {
      int place = 0;
      for (HeldOut judge : judges) {
        for (int row : judge.rows) {
          scores[output][place++] = judge.run.scores[output][row];
        }
      }
    }
    return new RowScores(rows, scores, true);
  }
}
