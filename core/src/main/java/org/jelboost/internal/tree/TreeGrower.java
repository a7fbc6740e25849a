package org.jelboost.internal.tree;

import java.util.List;
import org.jelboost.internal.Workers;

/**
 * Fits least-squares trees to one binned table, a level at a time. A leaf is Σg / (Σw + l2).
 *
 * <p>A grower reuses its buffers from tree to tree, so it serves one fit and one caller.
 */
public final class TreeGrower {
  private final BinnedTable table;
  private final Workers workers;
  private final PackedGradients packed;
  private final RowPartition partition;
  private final LevelSearch search;

  public TreeGrower(BinnedTable table, Workers workers) {
    this.table = table;
    this.workers = workers;
    this.packed = new PackedGradients(table.rowCount, table.rowCount);
    this.partition = new RowPartition(table, workers);
    this.search = new LevelSearch(table, partition.rows, packed.rows, workers);
  }

  /**
   * Fits the responses g / w with weights w. Rows whose weight is 0 have no say in the tree.
   *
   * @param seed picks each node's columns
   */
  public Tree grow(double[] gradients, double[] weights, TreeShape shape, long seed) {
    packed.pack(
        gradients, weights, PackedGradients.Extent.of(gradients, weights, workers), workers);
    return new Growth(table, shape, packed.totals(), seed).grow(new InMemory());
  }

  /** The leaf of every row in the last tree, whatever its weight. The next tree overwrites it. */
  public char[] leafOfRow() {
    return partition.leafOfRow;
  }

  private final class InMemory implements Growth.Rows {
    @Override
    public void start(Node root) {
      partition.start(root, packed);
    }

    @Override
    public void search(List<Node> level, SplitRules rules) {
      search.search(level, rules);
    }

    @Override
    public void descend(List<Node> level, List<Node> children, boolean lastLevel) {
      partition.descend(level, children, lastLevel);
      level.forEach(search::release);
      if (lastLevel) {
        children.forEach(search::release);
      }
    }
  }
}
