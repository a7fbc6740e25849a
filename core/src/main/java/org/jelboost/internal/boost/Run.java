package org.jelboost.internal.boost;

import java.util.List;
import java.util.function.Supplier;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;

/** The rounds of one backend with one shape of tree: when they stop, and which of them to keep. */
final class Run {
  private final Problem problem;
  private final Backend backend;
  private final LearningCurve curve;
  private final boolean stopsEarly;
  private @Nullable Supplier<RowScores> keptScores;
  private int rounds;
  private boolean ended;

  Run(TrainingData data, Problem problem) {
    this.problem = problem;
    this.curve = new LearningCurve(data.rows());
    this.backend = data.backend(problem);
    this.stopsEarly = problem.stopsEarly() && backend.holdsOut();
    judge();
    this.ended = backend.hasConverged();
  }

  boolean hasEnded() {
    return ended;
  }

  /** Takes a round, unless the run has ended. */
  void advance() {
    if (ended) {
      return;
    }
    boolean adapts = stopsEarly && !problem.published();
    backend.advance(rounds, problem.treeShape(adapts ? curve.shareOfL2() : 1));
    judge();
    rounds++;
    boolean stalled =
        stopsEarly && curve.hasStalled(problem.settings().get(BoostSettings.PATIENCE));
    ended =
        rounds == problem.settings().get(BoostSettings.ROUNDS) || stalled || backend.hasConverged();
  }

  private void judge() {
    if (backend.holdsOut()) {
      boolean best = curve.add(backend.heldOutLoss());
      if ((problem.calibrates() || problem.triesShallowTrees()) && (best || !stopsEarly)) {
        keptScores = backend.heldOutScores();
      }
    }
  }

  void giveUpIfFarBehind(Run leader) {
    ended |=
        stopsEarly
            && curve.cannotReach(
                leader.leastLoss(), problem.settings().get(BoostSettings.PATIENCE));
  }

  /** 0 if no rows are held out. */
  double leastLoss() {
    return backend.holdsOut() ? curve.leastLoss() : 0;
  }

  double[] losses() {
    return curve.losses();
  }

  /** All rounds so far, until the fit is {@code over}. */
  int keptRounds(boolean over) {
    return over && stopsEarly ? curve.bestRound() : rounds;
  }

  List<AdditiveFunction> functions(boolean over) {
    return backend.functions(keptRounds(over));
  }

  RowScores scores(boolean over) {
    return keptScores == null
        ? backend.trainingScores()
        : (over ? keptScores : backend.heldOutScores()).get();
  }
}
