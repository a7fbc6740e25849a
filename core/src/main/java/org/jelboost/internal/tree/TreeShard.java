package org.jelboost.internal.tree;

import java.util.List;
import java.util.Map;
import org.jelboost.internal.Workers;

/** One shard's rows as they move down the tree that a {@link ShardedGrower} grows. */
public final class TreeShard {
  private final double[] gradients;
  private final double[] weights;
  private final PackedGradients packed;
  private final RowPartition partition;
  private final LevelSearch search;
  private List<Node> level = List.of();

  /** Reads each tree's gradients and weights from the two arrays. */
  public TreeShard(BinnedTable table, long allRows, double[] gradients, double[] weights) {
    this.gradients = gradients;
    this.weights = weights;
    this.packed = new PackedGradients(table.rowCount, allRows);
    this.partition = new RowPartition(table, Workers.SERIAL);
    this.search = new LevelSearch(table, partition.rows, packed.rows, Workers.SERIAL);
  }

  /** As {@link TreeGrower#leafOfRow}. */
  public char[] leafOfRow() {
    return partition.leafOfRow;
  }

  PackedGradients.Extent extent() {
    return PackedGradients.Extent.of(gradients, weights, Workers.SERIAL);
  }

  /** Starts a tree on the scales of all the shards' gradients. */
  void start(PackedGradients.Extent ofAll) {
    packed.pack(gradients, weights, ofAll, Workers.SERIAL);
    level = List.of(new Node(0, 0, 0, 0));
    partition.start(level.get(0), packed);
  }

  GradientTotals totals() {
    return packed.totals();
  }

  /** The histograms of the nodes at these places in the current level. */
  List<Histogram> histograms(List<Integer> places) {
    return places.stream().map(place -> search.histogramOf(level.get(place))).toList();
  }

  /** Splits the current level's nodes, by their numbers. The others are leaves. */
  void descend(Map<Integer, Split> splits, boolean lastLevel) {
    level.forEach(node -> node.split = splits.get(node.id));
    List<Node> children = Growth.children(level);
    partition.descend(level, children, lastLevel);
    level = children;
  }
}
