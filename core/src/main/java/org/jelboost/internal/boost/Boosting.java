package org.jelboost.internal.boost;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.internal.Checks;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.model.Fit;
import org.jelboost.model.Model;

/**
 * A boosted fit: it has one or two {@linkplain Run runs} take rounds, and makes the model of what
 * held-out rows like best. The model is valid after every step.
 */
public final class Boosting<M extends Model> implements Fit<M> {
  /**
   * The mean of two runs takes the room and time of both, so it must gain this share of the loss.
   */
  private static final double LEAST_GAIN_OF_A_MEAN = 0.001;

  private final TrainingData data;
  private final Problem problem;
  private final Function<Outcome, M> finish;
  private final List<Run> runs;
  private int rounds;
  private boolean ended;

  public Boosting(TrainingData data, Problem problem, Function<Outcome, M> finish) {
    this.data = data;
    this.problem = problem;
    this.finish = finish;
    this.runs = problem.candidates().stream().map(each -> new Run(data, each)).toList();
    this.ended = runs.stream().allMatch(Run::hasEnded);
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
    runs.forEach(Run::advance);
    Run leader = best(runs.stream());
    runs.forEach(run -> run.giveUpIfFarBehind(leader));
    rounds++;
    ended = runs.stream().allMatch(Run::hasEnded);
    problem.listener().stepDone(rounds, problem.settings().get(BoostSettings.ROUNDS));
    return true;
  }

  @Override
  public M model() {
    Run best = best(runs.stream().filter(run -> ended || !run.hasEnded()));
    RowScores scores = best.scores(ended);
    List<Run> kept = List.of(best);
    if (ended && runs.size() > 1) {
      RowScores mean = runs.get(0).scores(true).meanWith(runs.get(1).scores(true));
      if (loss(mean) < (1 - LEAST_GAIN_OF_A_MEAN) * loss(scores)) {
        scores = mean;
        kept = runs;
      }
    }
    Ensemble ensemble =
        new Ensemble(
            data.expansion,
            AdditiveFunction.means(kept.stream().map(run -> run.functions(ended)).toList()),
            best.keptRounds(ended),
            best.losses(),
            problem.threads());
    return finish.apply(new Outcome(ensemble, scores));
  }

  private static Run best(Stream<Run> runs) {
    return runs.min(Comparator.comparingDouble(Run::leastLoss)).orElseThrow();
  }

  private double loss(RowScores scores) {
    return scores.loss(1, data, problem.loss());
  }
}
