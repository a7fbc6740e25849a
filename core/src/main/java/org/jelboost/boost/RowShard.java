package org.jelboost.boost;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.PortableLoss;
import org.jelboost.internal.shard.Journal;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeShard;

/** One shard's part of a run, as it changes from round to round. */
final class RowShard {
  /** A shard moves its rows by a tree's leaves, but never needs the tree's tests. */
  private static final Tree UNSEEN = new Tree(List.of());

  /** What is the same for all shards. */
  record Plan(
      PortableLoss.Recipe loss,
      StepRule rule,
      double rowShare,
      RowLottery lottery,
      boolean holdsOut,
      long allRows)
      implements Serializable {}

  /** A shard's unchanging rows. The targets are numbers, or the numbers of classes. */
  static final class Data implements Journal.Origin<RowShard> {
    private static final long serialVersionUID = 1;

    private final Plan plan;
    private final long firstRow;
    private final BinnedTable features;
    private final double[] targets;
    private final double[] weights;

    Data(Plan plan, long firstRow, BinnedTable features, double[] targets, double[] weights) {
      this.plan = plan;
      this.firstRow = firstRow;
      this.features = features;
      this.targets = targets;
      this.weights = weights;
    }

    @Override
    public RowShard open() {
      return new RowShard(this);
    }

    @Override
    public long fingerprint() {
      return Seeds.derive(
          firstRow, features.fingerprint(), Arrays.hashCode(targets), Arrays.hashCode(weights));
    }
  }

  final long firstRow;
  final double[] targets;

  /** The weights with which the run learns: 0 for a held-out row. */
  final double[] weights;

  final Loss loss;
  final LocalRows rows;
  final TreeShard trees;

  private final Data data;
  private final int[] heldOut;
  private final int[] sampled;
  private double[][] remembered = {};

  private RowShard(Data data) {
    Plan plan = data.plan;
    this.data = data;
    firstRow = data.firstRow;
    targets = data.targets;
    heldOut = IntStream.range(0, targets.length).filter(this::isHeldOut).toArray();
    sampled = plan.lottery.sampled(firstRow, targets.length);
    weights = data.weights.clone();
    Arrays.stream(heldOut).forEach(row -> weights[row] = 0);
    loss = plan.loss.on(targets);
    WorkingResponse response =
        new WorkingResponse(targets.length, plan.rule, plan.rowShare, Workers.SERIAL);
    rows = new LocalRows(loss, weights, Workers.SERIAL).posingIn(response);
    trees = new TreeShard(data.features, plan.allRows, response.gradients, response.weights);
  }

  private boolean isHeldOut(int row) {
    return data.plan.holdsOut && data.plan.lottery.holdsOut(data.firstRow + row);
  }

  /** The seed under which this shard's rows draw what they would draw in one table. */
  long rowSeed(long seed) {
    return Seeds.skip(seed, firstRow);
  }

  /** The last tree, with these values in its leaves. */
  Direction.OfTree direction(double[] values) {
    return new Direction.OfTree(UNSEEN, trees.leafOfRow(), values);
  }

  double[] weightOfEachClass(int classes) {
    double[] totals = new double[classes];
    for (int row = 0; row < targets.length; row++) {
      totals[(int) targets[row]] += weights[row];
    }
    return totals;
  }

  /** The weighted sum of the held-out rows' losses, and their weight. */
  double[] heldOutSums() {
    return new double[] {
      rows.heldOutLoss(heldOut, row -> data.weights[row]),
      Arrays.stream(heldOut).mapToDouble(row -> data.weights[row]).sum()
    };
  }

  /** For each sampled row, 1 if it is held out and else 0. */
  double[] heldOutInSample() {
    return Arrays.stream(sampled).mapToDouble(row -> isHeldOut(row) ? 1 : 0).toArray();
  }

  /** By output, the scores of the sampled rows. */
  double[][] sampledScores() {
    return Arrays.stream(rows.scores)
        .map(scores -> Arrays.stream(sampled).mapToDouble(row -> scores[row]).toArray())
        .toArray(double[][]::new);
  }

  void rememberScores() {
    remembered = sampledScores();
  }

  double[][] rememberedScores() {
    return remembered;
  }
}
