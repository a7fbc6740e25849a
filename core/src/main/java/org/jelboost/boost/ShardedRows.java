package org.jelboost.boost;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.loss.PortableLoss;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.internal.loss.SmoothQuantileLoss;
import org.jelboost.internal.shard.Remote;

/** A run's rows on shards. Its weak models are trees, of which only the leaves' values travel. */
final class ShardedRows implements RunRows {
  private final Remote<RowShard> shards;
  private final PortableLoss loss;
  private final long rowCount;
  private final int classes;

  /** {@code classes} is 0 for a numeric target. */
  ShardedRows(Remote<RowShard> shards, PortableLoss loss, long rowCount, int classes) {
    this.shards = shards;
    this.loss = loss;
    this.rowCount = rowCount;
    this.classes = classes;
  }

  @Override
  public double bestConstant(int output) {
    if (loss instanceof SmoothQuantileLoss quantiles) {
      return ShardedQuantile.ofTargets(shards, quantiles.level(output));
    }
    // One row for each class, as heavy as the class, has the same best constant.
    int count = classes;
    return loss.recipe()
        .on(IntStream.range(0, count).asDoubleStream().toArray())
        .bestConstant(output, shards.sum(shard -> shard.weightOfEachClass(count)));
  }

  @Override
  public void start(double[] scores) {
    shards.tell(shard -> shard.rows.start(scores));
  }

  @Override
  public void openRound() {
    shards.tell(shard -> shard.rows.openRound());
  }

  @Override
  public double pose(int output, long seed) {
    if (!(loss instanceof SmoothQuantileLoss quantiles)) {
      shards.tell(shard -> shard.rows.pose(output, shard.rowSeed(seed)));
      return 1;
    }
    double unit = quantiles.followsSpread() ? spread(output) : 1;
    shards.tell(
        shard ->
            shard.rows.pose(
                output, ((SmoothQuantileLoss) shard.loss).at(output, unit), shard.rowSeed(seed)));
    return unit;
  }

  private double spread(int output) {
    long all = rowCount;
    double[] sample =
        ShardedData.joined(
            shards.ask(
                shard ->
                    Residuals.spreadSample(
                        shard.targets,
                        shard.rows.scores[output],
                        shard.weights,
                        shard.firstRow,
                        all)),
            part -> part);
    return Residuals.spread(
        sample,
        median ->
            shards.sum(
                shard ->
                    Residuals.distanceAndWeight(
                        shard.targets, shard.rows.scores[output], shard.weights, median)));
  }

  @Override
  public double meanLoss() {
    double[] sums =
        shards.sum(shard -> new double[] {shard.rows.totalLoss(), shard.rows.totalWeight()});
    return sums[0] / sums[1];
  }

  /** Every leaf has rows, so the tree alone tells. */
  @Override
  public double largest(Direction direction) {
    return Arrays.stream(valuesOf(direction)).map(Math::abs).max().orElseThrow();
  }

  @Override
  public double[] lineSums(Direction direction, double scale, double step) {
    double[] values = valuesOf(direction);
    return shards.sum(shard -> shard.rows.lineSums(shard.direction(values), scale, step));
  }

  @Override
  public double[] leafSums(Direction.OfTree tree, double[] steps) {
    return shards.sum(shard -> shard.rows.leafSums(shard.direction(steps), steps));
  }

  @Override
  public void add(Direction direction, double step) {
    double[] values = valuesOf(direction);
    shards.tell(shard -> shard.rows.add(shard.direction(values), step));
  }

  private static double[] valuesOf(Direction direction) {
    return ((Direction.OfTree) direction).values;
  }
}
