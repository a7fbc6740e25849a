package org.jelboost.internal.boost.local;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.boost.ScoredRows;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.internal.loss.Slope;
import org.jspecify.annotations.Nullable;

/** Scored rows in memory. Those of weight 0 get scores too, but have no say. */
public final class ArrayRows implements ScoredRows {
  /** By output and row. */
  public final double[][] scores;

  private final Loss loss;
  private final double[] weights;
  private @Nullable WorkingResponse response;
  private Loss.@Nullable Slopes slopes;
  private @Nullable Slope slope;
  private double[] current = {};

  public ArrayRows(Loss loss, double[] weights) {
    this(loss, weights, new double[loss.outputs()][weights.length]);
  }

  private ArrayRows(Loss loss, double[] weights, double[][] scores) {
    this.loss = loss;
    this.weights = weights;
    this.scores = scores;
  }

  /** A view of the same scores and the same open round, whose problems go to {@code place}. */
  public ArrayRows posingIn(WorkingResponse place) {
    ArrayRows view = new ArrayRows(loss, weights, scores);
    view.response = place;
    view.slopes = slopes;
    return view;
  }

  @Override
  public double sum(double start, Summand summand) {
    double sum = start;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * summand.applyAsDouble(loss.target(row));
    }
    return sum;
  }

  @Override
  public double quantile(double level) {
    double[] targets = IntStream.range(0, weights.length).mapToDouble(loss::target).toArray();
    return Residuals.quantile(targets, weights, level);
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
  public double spread(int output) {
    return Residuals.spread(
        Residuals.spreadSample(loss, scores[output], weights, 0, weights.length),
        median -> Residuals.distanceAndWeight(loss, scores[output], weights, median));
  }

  @Override
  public void pose(int output, double unit, long seed) {
    slope = Objects.requireNonNull(slopes).of(output, unit);
    current = scores[output];
    response().pose(slope, current, weights, seed);
  }

  @Override
  public double meanLoss() {
    return totalLoss() / Arrays.stream(weights).sum();
  }

  public double totalLoss() {
    Slope posed = slope();
    Workers workers = response().workers;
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
  public double heldOutLoss(int[] rows, IntToDoubleFunction by, Workers workers) {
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
    WorkingResponse room = response();
    double[] trial = room.trial();
    double[] curvatures = room.weights;
    return room.workers.sumBlocks(
        trial.length,
        2,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            trial[row] = current[row] + step * (scale * direction.at(row));
          }
          slope().derivatives(from, to, trial, room.gradients, curvatures);
          double first = 0;
          double second = 0;
          for (int row = from; row < to; row++) {
            double length = scale * direction.at(row);
            first += weights[row] * length * room.gradients[row];
            second += weights[row] * length * length * curvatures[row];
          }
          return new double[] {first, second};
        });
  }

  @Override
  public double[] leafSums(Direction.OfTree tree, double[] steps) {
    WorkingResponse room = response();
    double[] trial = room.trial();
    double[] curvatures = room.weights;
    char[] leafOfRow = tree.leafOfRow();
    return room.workers.sumBlocks(
        trial.length,
        2 * steps.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            trial[row] = current[row] + steps[leafOfRow[row]];
          }
          slope().derivatives(from, to, trial, room.gradients, curvatures);
          double[] sums = new double[2 * steps.length];
          for (int row = from; row < to; row++) {
            int place = 2 * leafOfRow[row];
            sums[place] += weights[row] * room.gradients[row];
            sums[place + 1] += weights[row] * curvatures[row];
          }
          return sums;
        });
  }

  @Override
  public void add(Direction direction, double step) {
    Workers workers = response().workers;
    workers.forBlocks(current.length, (from, to) -> direction.addTo(current, from, to, step));
  }

  private Slope slope() {
    return Objects.requireNonNull(slope);
  }

  private WorkingResponse response() {
    return Objects.requireNonNull(response);
  }
}
