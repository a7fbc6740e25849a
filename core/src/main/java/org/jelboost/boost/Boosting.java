package org.jelboost.boost;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jelboost.boost.Outcome.RowScores;
import org.jelboost.internal.Checks;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.tree.TreeShape;
import org.jelboost.model.Fit;
import org.jelboost.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A boosted fit: the run that becomes the model, and the held-out runs that judge it.
 *
 * <p>All runs advance together, so the model is valid after every step.
 */
final class Boosting<M extends Model> implements Fit<M> {
  static final int LEAST_ROWS_TO_HOLD_OUT = 10;

  static final int PARTS_OF_A_LARGE_TABLE = 10;

  private final Problem problem;
  private final Function<Outcome, M> finish;
  private final Runs runs;
  private final Run main;
  private final LearningCurve curve;

  private @Nullable Supplier<RowScores> keptScores;
  private int rounds;
  private boolean ended;

  Boosting(Problem problem, Function<Outcome, M> finish) {
    this.problem = problem;
    this.finish = finish;
    this.curve = new LearningCurve(problem.data().rows());
    ShardedData shards = problem.data().shards;
    this.runs = shards == null ? new LocalRuns(problem) : new ShardedRuns(problem, shards);
    this.main = runs.main();
    record(runs.heldOutLoss());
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
    record(runs.advance(rounds, treeShape()));
    rounds++;
    int maxRounds = problem.tuning().count(Knob.ROUNDS);
    boolean stalled = stopsEarly() && curve.hasStalled(problem.tuning().count(Knob.PATIENCE));
    ended = rounds == maxRounds || stalled || main.hasConverged();
    problem.settings().listener.stepDone(rounds, maxRounds);
    return true;
  }

  private TreeShape treeShape() {
    boolean adapts = stopsEarly() && !problem.settings().published;
    return problem.tuning().treeShape(adapts ? Defaults.shareOfL2(curve.shareLeft()) : 1);
  }

  private void record(double heldOutLoss) {
    if (!runs.areJudged()) {
      return;
    }
    boolean best = curve.add(heldOutLoss);
    if (problem.calibrates() && (best || !stopsEarly())) {
      keptScores = runs.heldOutScores();
    }
  }

  private boolean stopsEarly() {
    return problem.settings().earlyStopping && runs.areJudged();
  }

  @Override
  public M model() {
    int kept = ended && stopsEarly() ? curve.bestRound() : rounds;
    Ensemble ensemble =
        new Ensemble(problem.data().schema(), main.functions(kept), kept, curve.losses());
    RowScores scores =
        keptScores == null
            ? runs.trainingScores()
            : (ended ? keptScores : runs.heldOutScores()).get();
    return finish.apply(new Outcome(ensemble, scores));
  }
}
