package org.jelboost.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.Term;
import org.jelboost.internal.loss.Slope;
import org.jspecify.annotations.Nullable;

/**
 * The boosting loop: every round, for every output, fit a weak model to the slope of the loss and
 * step along it. Rows of weight 0 get scores too, but have no say.
 */
final class Run {
  /** By output and row. */
  final double[][] scores;

  private final Problem problem;
  private final double[] weights;
  private final long seed;
  private final Workers workers;
  private final WeakFitter weakFitter;
  private final WorkingResponse response;
  private final double[] starts;
  private final List<List<Term>> terms = new ArrayList<>();
  private final boolean[] converged;
  private @Nullable StepSearch search;

  /** A weak model and the multiple of it that the step rule asks for. */
  private record Step(Direction direction, double size) {}

  Run(Problem problem, double[] weights, long seed, Workers workers) {
    this.problem = problem;
    this.weights = weights;
    this.seed = seed;
    this.workers = workers;
    this.weakFitter = problem.weakFitters().create(workers);
    this.response =
        new WorkingResponse(
            weights, problem.stepRule(), problem.tuning().get(Knob.ROW_SHARE), workers);
    int outputs = problem.loss().outputs();
    this.starts = new double[outputs];
    this.scores = new double[outputs][weights.length];
    this.converged = new boolean[outputs];
    for (int output = 0; output < outputs; output++) {
      starts[output] =
          problem.settings().published ? 0 : problem.loss().bestConstant(output, weights);
      Arrays.fill(scores[output], starts[output]);
      terms.add(new ArrayList<>());
    }
  }

  boolean hasConverged() {
    return IntStream.range(0, converged.length).allMatch(output -> converged[output]);
  }

  void advance(int round) {
    IntFunction<Slope> slopes = problem.loss().slopes(scores, weights);
    for (int output = 0; output < scores.length; output++) {
      if (!converged[output]) {
        advance(output, slopes.apply(output), Seeds.derive(seed, round, output));
      }
    }
  }

  private void advance(int output, Slope slope, long roundSeed) {
    double[] current = scores[output];
    response.pose(slope, current, roundSeed);
    Direction fitted =
        weakFitter.fit(response.gradients, response.weights, Seeds.derive(roundSeed, 0));
    Step step = stepAlong(fitted, slope, current);
    if (step.size < 0 && problem.stepRule() == StepRule.RESAMPLED_VOTE) {
      converged[output] = true;
      return;
    }
    double tolerance = problem.tuning().get(Knob.TOLERANCE) * slope.unit();
    double before = tolerance > 0 ? meanLoss(slope, current) : 0;
    double size = step.size * problem.tuning().get(Knob.SHRINKAGE);
    workers.forBlocks(current.length, (from, to) -> step.direction.addTo(current, from, to, size));
    terms.get(output).add(step.direction.term(size));
    converged[output] = tolerance > 0 && !(before - meanLoss(slope, current) >= tolerance);
  }

  private Step stepAlong(Direction fitted, Slope slope, double[] current) {
    StepRule rule = problem.stepRule();
    if (rule == StepRule.NEWTON || rule == StepRule.FIXED) {
      return new Step(fitted, slope.unit());
    }
    if (search == null) {
      search = new StepSearch(weights, response.gradients, response.weights, workers);
    }
    if (rule.votes()) {
      return new Step(fitted, search.vote(fitted, slope, current));
    }
    if (rule == StepRule.PER_LEAF && fitted instanceof Direction.OfTree tree) {
      return new Step(search.perLeaf(tree, slope, current), 1);
    }
    return new Step(fitted, search.along(fitted, slope, current));
  }

  private double meanLoss(Slope slope, double[] current) {
    double total =
        workers.sumBlocks(
            current.length,
            (from, to) -> {
              double sum = 0;
              for (int row = from; row < to; row++) {
                sum += weights[row] * slope.value(row, current[row]);
              }
              return sum;
            });
    return total / Arrays.stream(weights).sum();
  }

  /** The function of each output after the first {@code rounds} rounds. */
  List<AdditiveFunction> functions(int rounds) {
    return IntStream.range(0, starts.length)
        .mapToObj(
            output ->
                AdditiveFunction.of(
                    starts[output], terms.get(output).stream().limit(rounds).toList()))
        .toList();
  }
}
