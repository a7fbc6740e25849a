package org.jelboost.boost;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.Slope;
import org.jspecify.annotations.Nullable;

/** A run's rows in memory. Those of weight 0 get scores too, but have no say. */
final class LocalRows implements RunRows {
  /** By output and row. */
  final double[][] scores;

  final WorkingResponse response;

  private final Loss loss;
  private final double[] weights;
  private final Workers workers;
  private @Nullable IntFunction<Slope> slopes;
  private @Nullable Slope slope;
  private double[] current = {};
  private @Nullable StepSums stepSums;

  LocalRows(Loss loss, double[] weights, StepRule rule, double rowShare, Workers workers) {
    this.loss = loss;
    this.weights = weights;
    this.workers = workers;
    this.response = new WorkingResponse(weights, rule, rowShare, workers);
    this.scores = new double[loss.outputs()][weights.length];
  }

  static LocalRows of(Problem problem, double[] weights, Workers workers) {
    double rowShare = problem.tuning().get(Knob.ROW_SHARE);
    return new LocalRows(problem.loss(), weights, problem.stepRule(), rowShare, workers);
  }

  /** A run of the problem's weak learner on these rows. */
  Run run(Problem problem, long seed) {
    WeakFitter fitter = problem.weakFitters().create(workers);
    return new Run(
        problem, this, fitSeed -> fitter.fit(response.gradients, response.weights, fitSeed), seed);
  }

  @Override
  public double bestConstant(int output) {
    return loss.bestConstant(output, weights);
  }

  @Override
  public void start(double[] starts) {
    for (int output = 0; output < starts.length; output++) {
      Arrays.fill(scores[output], starts[output]);
    }
  }

  @Override
  public void openRound() {
    slopes = loss.slopes(scores, weights);
  }

  @Override
  public double pose(int output, long seed) {
    pose(output, Objects.requireNonNull(slopes).apply(output), seed);
    return slope().unit();
  }

  /** Poses the problem of a slope that was worked out from more rows than these. */
  void pose(int output, Slope given, long seed) {
    slope = given;
    current = scores[output];
    response.pose(given, current, seed);
  }

  @Override
  public double meanLoss() {
    return totalLoss() / totalWeight();
  }

  double totalWeight() {
    return Arrays.stream(weights).sum();
  }

  double totalLoss() {
    Slope posed = slope();
    return workers.sumBlocks(
        current.length,
        (from, to) -> {
          double sum = 0;
          for (int row = from; row < to; row++) {
            sum += weights[row] * posed.value(row, current[row]);
          }
          return sum;
        });
  }

  /** The sum of the held-out losses of {@code rows}, weighted by their entries in {@code by}. */
  double heldOutLoss(int[] rows, double[] by) {
    return workers.sumBlocks(
        rows.length,
        (from, to) -> {
          double[] ofRow = new double[scores.length];
          double sum = 0;
          for (int i = from; i < to; i++) {
            for (int output = 0; output < ofRow.length; output++) {
              ofRow[output] = scores[output][rows[i]];
            }
            sum += by[rows[i]] * loss.heldOutLoss(rows[i], ofRow);
          }
          return sum;
        });
  }

  @Override
  public double largest(Direction direction) {
    double largest = 0;
    for (int row = 0; row < weights.length; row++) {
      largest = Math.max(largest, Math.abs(direction.at(row)));
    }
    return largest;
  }

  @Override
  public double[] lineSums(Direction direction, double scale, double step) {
    StepSums.Groups all = new StepSums.Groups(1, row -> 0, row -> scale * direction.at(row));
    return stepSums().of(all, slope(), current, new double[] {step});
  }

  @Override
  public double[] leafSums(Direction.OfTree tree, double[] steps) {
    StepSums.Groups leaves =
        new StepSums.Groups(steps.length, row -> tree.leafOfRow[row], row -> 1);
    return stepSums().of(leaves, slope(), current, steps);
  }

  @Override
  public void add(Direction direction, double step) {
    workers.forBlocks(current.length, (from, to) -> direction.addTo(current, from, to, step));
  }

  private Slope slope() {
    return Objects.requireNonNull(slope);
  }

  private StepSums stepSums() {
    if (stepSums == null) {
      stepSums = new StepSums(weights, response.gradients, response.weights, workers);
    }
    return stepSums;
  }
}
