package org.jelboost.internal.boost.sharded;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.boost.ScoredRows;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.internal.shard.Remote;

/** Scored rows on shards. Their weak models are trees, of which only the leaves' values travel. */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
final class RemoteRows implements ScoredRows {
  private final Remote<ShardState> shards;

  /** One pass for these answers every sum over a nominal target. Empty for a numeric one. */
  private final double[] classWeights;

  RemoteRows(Remote<ShardState> shards, int classes) {
    this.shards = shards;
    this.classWeights =
        classes == 0 ? new double[0] : shards.sum(shard -> shard.weightOfEachClass(classes));
  }

  @Override
  public double sum(double start, Summand summand) {
    if (classWeights.length == 0) {
      return start + shards.sum(shard -> new double[] {shard.rows.sum(0, summand)})[0];
    }
    return IntStream.range(0, classWeights.length)
        .mapToDouble(label -> classWeights[label] * summand.applyAsDouble(label))
        .reduce(start, Double::sum);
  }

  @Override
  public double quantile(double level) {
    return ShardedQuantile.ofTargets(shards, level);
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
  public double spread(int output) {
    List<double[]> samples = shards.ask(shard -> shard.spreadSample(output));
    return Residuals.spread(
        samples.stream().flatMapToDouble(Arrays::stream).toArray(),
        median -> shards.sum(shard -> shard.distanceAndWeight(output, median)));
  }

  @Override
  public void pose(int output, double unit, long seed) {
    // With this seed a shard's rows draw what they would draw in one table.
    shards.tell(shard -> shard.rows.pose(output, unit, Seeds.skip(seed, shard.data.firstRow())));
  }

  @Override
  public double meanLoss() {
    double[] sums =
        shards.sum(
            shard -> new double[] {shard.rows.totalLoss(), Arrays.stream(shard.weights).sum()});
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
    return ((Direction.OfTree) direction).values();
  }
}
