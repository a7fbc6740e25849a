package org.jelboost.internal.boost;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Term;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.tree.Monotone;

/**
 * A model in the making: every round, for every output, it fits a weak model to the slope of the
 * loss and steps along it.
 */
public final class GrowingModel {
  private final Problem problem;
  private final boolean keepsTerms;
  private final long seed;
  private final double[] starts;
  private final List<List<Term>> terms = new ArrayList<>();
  private final boolean[] converged;

  /** A weak model and the multiple of it that the step rule asks for. */
  private record Step(Direction direction, double size) {}

  /** A model that only serves to judge another needs its scores alone, and keeps no terms. */
  public GrowingModel(Problem problem, ScoredRows rows, long seed, boolean keepsTerms) {
    this.problem = problem;
    this.keepsTerms = keepsTerms;
    this.seed = seed;
    int outputs = problem.loss().outputs();
    this.starts = new double[outputs];
    this.converged = new boolean[outputs];
    for (int output = 0; output < outputs; output++) {
      starts[output] = problem.published() ? 0 : problem.loss().bestConstant(output, rows);
      terms.add(new ArrayList<>());
    }
    rows.start(starts);
  }

  public boolean hasConverged() {
    return IntStream.range(0, converged.length).allMatch(output -> converged[output]);
  }

  /**
   * Takes one output's part of a round that the rows have opened. Outputs may advance at once.
   *
   * @param weakFit fits the problem that was last posed in the rows, given constraints and a seed
   */
  public void advance(
      int round, int output, ScoredRows rows, BiFunction<Monotone, Long, Direction> weakFit) {
    if (converged[output]) {
      return;
    }
    long roundSeed = Seeds.derive(seed, round, output);
    double unit = problem.loss().followsSpread() ? rows.spread(output) : 1;
    rows.pose(output, unit, roundSeed);
    Monotone monotone = problem.monotone().get(output);
    Step step =
        stepAlong(weakFit.apply(monotone, Seeds.derive(roundSeed, 0)), rows, unit, monotone);
    if (step.size < 0 && problem.stepRule() == StepRule.RESAMPLED_VOTE) {
      converged[output] = true;
      return;
    }
    double tolerance = problem.settings().get(BoostSettings.TOLERANCE) * unit;
    double before = tolerance > 0 ? rows.meanLoss() : 0;
    // A step backwards would turn a monotone tree the wrong way.
    double forwards = monotone.constrains() ? Math.max(0, step.size) : step.size;
    double size = forwards * problem.settings().get(BoostSettings.SHRINKAGE);
    rows.add(step.direction, size);
    if (keepsTerms) {
      terms.get(output).add(step.direction.term(size));
    }
    converged[output] = tolerance > 0 && !(before - rows.meanLoss() >= tolerance);
  }

  private Step stepAlong(Direction fitted, ScoredRows rows, double unit, Monotone monotone) {
    StepRule rule = problem.stepRule();
    if (rule == StepRule.NEWTON || rule == StepRule.FIXED) {
      return new Step(fitted, unit);
    }
    if (rule.votes()) {
      return new Step(fitted, StepSearch.vote(fitted, rows));
    }
    if (rule == StepRule.PER_LEAF && fitted instanceof Direction.OfTree tree) {
      double shrinkage = problem.settings().get(BoostSettings.SHRINKAGE);
      return new Step(StepSearch.perLeaf(tree, rows, unit, shrinkage, monotone), 1);
    }
    return new Step(fitted, StepSearch.along(fitted, rows, unit));
  }

  /** The function of each output after the first {@code rounds} rounds. */
  public List<AdditiveFunction> functions(int rounds) {
    return IntStream.range(0, starts.length)
        .mapToObj(
            output ->
                AdditiveFunction.of(
                    starts[output], terms.get(output).stream().limit(rounds).toList()))
        .toList();
  }
}
