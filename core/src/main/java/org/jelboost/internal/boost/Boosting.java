package org.jelboost.internal.boost;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jelboost.internal.Checks;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.model.Fit;
import org.jelboost.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A boosted fit: it has its backend take rounds, and decides when to stop and which to keep. The
 * model is valid after every step.
 */
public final class Boosting<M extends Model> implements Fit<M> {
  private final DateExpansion expansion;
  private final Problem problem;
  private final Function<Outcome, M> finish;
  private final Backend backend;
  private final LearningCurve curve;
  private final boolean stopsEarly;

  private @Nullable Supplier<RowScores> keptScores;
  private int rounds;
  private boolean ended;

  public Boosting(TrainingData data, Problem problem, Function<Outcome, M> finish) {
    this.expansion = data.expansion;
    this.problem = problem;
    this.finish = finish;
    this.curve = new LearningCurve(data.rows());
    this.backend = data.backend(problem);
    this.stopsEarly = problem.stopsEarly() && backend.holdsOut();
    judge();
    this.ended = backend.model().hasConverged();
  }

  /** By output, the scores that all the rounds of a fit without held-out rows give its own. */
  public static double[][] trainingScores(TrainingData data, Problem problem) {
    Backend backend = data.backend(problem);
    for (int round = 0; round < problem.settings().get(BoostSettings.ROUNDS); round++) {
      Checks.notInterrupted();
      backend.advance(round, problem.treeShape(1));
    }
    return backend.trainingScores().byOutput();
  }

  @Override
  public boolean step() {
    if (ended) {
      return false;
    }
    Checks.notInterrupted();
    // A round that fails leaves the scores half updated, so no other may follow it.
    ended = true;
    boolean adapts = stopsEarly && !problem.published();
    backend.advance(rounds, problem.treeShape(adapts ? curve.shareOfL2() : 1));
    judge();
    rounds++;
    int maxRounds = problem.settings().get(BoostSettings.ROUNDS);
    boolean stalled =
        stopsEarly && curve.hasStalled(problem.settings().get(BoostSettings.PATIENCE));
    ended = rounds == maxRounds || stalled || backend.model().hasConverged();
    problem.listener().stepDone(rounds, maxRounds);
    return true;
  }

  private void judge() {
    if (backend.holdsOut()) {
      boolean best = curve.add(backend.heldOutLoss());
      if (problem.calibrates() && (best || !stopsEarly)) {
        keptScores = backend.heldOutScores();
      }
    }
  }

  @Override
  public M model() {
    int kept = ended && stopsEarly ? curve.bestRound() : rounds;
    Ensemble ensemble =
        new Ensemble(
            expansion, backend.model().functions(kept), kept, curve.losses(), problem.threads());
    RowScores scores =
        keptScores == null
            ? backend.trainingScores()
            : (ended ? keptScores : backend.heldOutScores()).get();
    return finish.apply(new Outcome(ensemble, scores));
  }
}
