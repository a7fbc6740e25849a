package org.jelboost.internal.boost.sharded;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Direction;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.local.ArrayRows;
import org.jelboost.internal.boost.local.WorkingResponse;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.internal.shard.Journal;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeShard;

/** One shard's part of a fit, as it changes from round to round. */
final class ShardState {
  /** A shard moves its rows by a tree's leaves, but never needs the tree's tests. */
  private static final Tree UNSEEN = new Tree(List.of());

  /** What is the same for all shards. */
  record Plan(Loss.Recipe loss, StepRule rule, double rowShare, RowLottery lottery, long allRows)
      implements Serializable {}

  /** A shard's unchanging rows. The targets are numbers, or the numbers of classes. */
  @SuppressWarnings("ArrayRecordComponent") // Compared only by its fingerprint.
  record Data(
      Plan plan,
      long firstRow,
      BinnedTable features,
      double[] targets,
      double[] weights,
      BitSet heldOut)
      implements Journal.Origin<ShardState> {
    @Override
    public ShardState open() {
      return new ShardState(this);
    }

    @Override
    public long fingerprint() {
      return Seeds.derive(
          firstRow,
          features.fingerprint(),
          Arrays.hashCode(targets),
          Arrays.hashCode(weights),
          heldOut.hashCode());
    }
  }

  final Data data;

  /** The weights with which the model learns: 0 for a held-out row. */
  final double[] weights;

  final Loss loss;
  final ArrayRows rows;
  final TreeShard trees;

  private final int[] heldOut;
  private final int[] sampled;

  /** Sampled scores of an earlier round. */
  double[][] remembered = {};

  private ShardState(Data data) {
    Plan plan = data.plan;
    this.data = data;
    double[] targets = data.targets;
    heldOut = data.heldOut.stream().toArray();
    sampled = plan.lottery.sampled(data.firstRow, targets.length);
    weights = data.weights.clone();
    Arrays.stream(heldOut).forEach(row -> weights[row] = 0);
    loss = plan.loss.on(targets);
    WorkingResponse response =
        new WorkingResponse(targets.length, plan.rule, plan.rowShare, Workers.SERIAL);
    rows = new ArrayRows(loss, weights).posingIn(response);
    trees = new TreeShard(data.features, plan.allRows, response.gradients, response.weights);
  }

  double[] spreadSample(int output) {
    return Residuals.spreadSample(
        loss, rows.scores[output], weights, data.firstRow, data.plan.allRows);
  }

  double[] distanceAndWeight(int output, double centre) {
    return Residuals.distanceAndWeight(loss, rows.scores[output], weights, centre);
  }

  /** The last tree, with these values in its leaves. */
  Direction.OfTree direction(double[] values) {
    return new Direction.OfTree(UNSEEN, trees.leafOfRow(), values);
  }

  double[] weightOfEachClass(int classes) {
    double[] totals = new double[classes];
    for (int row = 0; row < weights.length; row++) {
      totals[(int) data.targets[row]] += weights[row];
    }
    return totals;
  }

  /** The weighted sum of the held-out rows' losses, and their weight. */
  double[] heldOutSums() {
    return new double[] {
      rows.heldOutLoss(heldOut, row -> data.weights[row], Workers.SERIAL),
      Arrays.stream(heldOut).mapToDouble(row -> data.weights[row]).sum()
    };
  }

  /** For each sampled row, 1 if it is held out and else 0. */
  int[] heldOutInSample() {
    return Arrays.stream(sampled).map(row -> data.heldOut.get(row) ? 1 : 0).toArray();
  }

  /** By output, the scores of the sampled rows. */
  double[][] sampledScores() {
    return Arrays.stream(rows.scores)
        .map(scores -> Arrays.stream(sampled).mapToDouble(row -> scores[row]).toArray())
        .toArray(double[][]::new);
  }
}
