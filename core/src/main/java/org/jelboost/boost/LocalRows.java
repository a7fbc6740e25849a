package org.jelboost.boost;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.Slope;
import org.jspecify.annotations.Nullable;

/** A run's rows in memory. Those of weight 0 get scores too, but have no say. */
final class LocalRows implements RunRows {
  /** By output and row. */
  final double[][] scores;

  private final Loss loss;
  private final double[] weights;
  private final Workers workers;
  private final @Nullable WorkingResponse response;
  private @Nullable IntFunction<Slope> slopes;
  private @Nullable Slope slope;
  private double[] current = {};

  LocalRows(Loss loss, double[] weights, Workers workers) {
    this(loss, weights, new double[loss.outputs()][weights.length], workers, null);
  }

  private LocalRows(
      Loss loss,
      double[] weights,
      double[][] scores,
      Workers workers,
      @Nullable WorkingResponse response) {
    this.loss = loss;
    this.weights = weights;
    this.scores = scores;
    this.workers = workers;
    this.response = response;
  }

  /** A view of the same scores and the same open round, whose problems go to {@code place}. */
  LocalRows posingIn(WorkingResponse place) {
    LocalRows view = new LocalRows(loss, weights, scores, place.workers, place);
    view.slopes = slopes;
    return view;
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
    response().pose(given, current, weights, seed);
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

  /** The sum of the held-out losses of {@code rows}, weighted as {@code by} says. */
  double heldOutLoss(int[] rows, IntToDoubleFunction by) {
    return workers.sumBlocks(
        rows.length,
        (from, to) -> {
          double[] ofRow = new double[scores.length];
          double sum = 0;
          for (int i = from; i < to; i++) {
            for (int output = 0; output < ofRow.length; output++) {
              ofRow[output] = scores[output][rows[i]];
            }
            sum += by.applyAsDouble(rows[i]) * loss.heldOutLoss(rows[i], ofRow);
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
    return response().stepSums().along(direction, scale, step, position());
  }

  @Override
  public double[] leafSums(Direction.OfTree tree, double[] steps) {
    return response().stepSums().byLeaf(tree.leafOfRow, steps, position());
  }

  @Override
  public void add(Direction direction, double step) {
    workers.forBlocks(current.length, (from, to) -> direction.addTo(current, from, to, step));
  }

  private Slope slope() {
    return Objects.requireNonNull(slope);
  }

  private WorkingResponse response() {
    return Objects.requireNonNull(response);
  }

  private StepSums.Position position() {
    return new StepSums.Position(current, weights, slope());
  }
}
