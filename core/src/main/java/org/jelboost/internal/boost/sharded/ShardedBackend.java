package org.jelboost.internal.boost.sharded;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.boost.GrowingModel;
import org.jelboost.internal.boost.Outcome.RowScores;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.shard.Remote;
import org.jelboost.internal.tree.ShardedGrower;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeShape;

/** Boosts trees on shards. Its scores of rows are those of the sample in the training data. */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
final class ShardedBackend implements Backend {
  private final Remote<ShardState> shards;
  private final ShardedGrower grower;
  private final RemoteRows rows;
  private final GrowingModel model;
  private final int outputs;
  private final boolean holdsOut;

  /** {@code classes} is 0 for a numeric target. */
  ShardedBackend(
      Problem problem,
      Remote<ShardState> shards,
      ShardedGrower grower,
      int classes,
      boolean holdsOut) {
    this.shards = shards;
    this.grower = grower;
    this.rows = new RemoteRows(shards, classes);
    this.model = new GrowingModel(problem, rows, problem.seed(), true);
    this.outputs = problem.loss().outputs();
    this.holdsOut = holdsOut;
  }

  @Override
  public List<AdditiveFunction> functions(int rounds) {
    return model.functions(rounds);
  }

  @Override
  public boolean hasConverged() {
    return model.hasConverged();
  }

  @Override
  public boolean holdsOut() {
    return holdsOut;
  }

  @Override
  public void advance(int round, TreeShape shape) {
    rows.openRound();
    for (int output = 0; output < outputs; output++) {
      model.advance(round, output, rows, (monotone, seed) -> grow(shape.with(monotone), seed));
    }
  }

  private Direction grow(TreeShape shape, long seed) {
    Tree tree = grower.grow(shards, shard -> shard.trees, shape, seed);
    return new Direction.OfTree(tree, new char[0], tree.leafValues());
  }

  @Override
  public double heldOutLoss() {
    double[] sums = shards.sum(ShardState::heldOutSums);
    return sums[0] / sums[1];
  }

  @Override
  public Supplier<RowScores> heldOutScores() {
    shards.tell(shard -> shard.remembered = shard.sampledScores());
    return () -> {
      int[] marks =
          shards.ask(ShardState::heldOutInSample).stream().flatMapToInt(Arrays::stream).toArray();
      int[] heldOut = IntStream.range(0, marks.length).filter(row -> marks[row] == 1).toArray();
      double[][] scores =
          Arrays.stream(joined(shards.ask(shard -> shard.remembered)))
              .map(all -> Arrays.stream(heldOut).mapToDouble(row -> all[row]).toArray())
              .toArray(double[][]::new);
      return new RowScores(heldOut, scores, true);
    };
  }

  @Override
  public RowScores trainingScores() {
    double[][] scores = joined(shards.ask(ShardState::sampledScores));
    int count = scores.length == 0 ? 0 : scores[0].length;
    return new RowScores(IntStream.range(0, count).toArray(), scores, false);
  }

  /** Joins the shards' parts of several columns. */
  static double[][] joined(List<double[][]> parts) {
    double[][] columns = new double[parts.get(0).length][];
    Arrays.setAll(
        columns, i -> parts.stream().flatMapToDouble(part -> Arrays.stream(part[i])).toArray());
    return columns;
  }
}
