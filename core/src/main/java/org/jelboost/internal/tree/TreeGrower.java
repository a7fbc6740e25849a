package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jelboost.internal.Workers;

/**
 * Fits least-squares trees to one binned table, a level at a time. A leaf is Σg / (Σw + l2).
 *
 * <p>A grower reuses its buffers from tree to tree, so it serves one fit and one caller.
 */
public final class TreeGrower {
  private final BinnedTable table;
  private final TreeShape shape;
  private final Workers workers;
  private final PackedGradients packed;
  private final RowPartition partition;
  private final LevelSearch search;

  public TreeGrower(BinnedTable table, TreeShape shape, Workers workers) {
    this.table = table;
    this.shape = shape;
    this.workers = workers;
    this.packed = new PackedGradients(table.rowCount);
    this.partition = new RowPartition(table, workers);
    this.search = new LevelSearch(table, partition.rows, packed.rows, workers);
  }

  /**
   * Fits the responses g / w with weights w. Rows whose weight is 0 have no say in the tree.
   *
   * @param seed picks each node's columns
   */
  public Tree grow(double[] gradients, double[] weights, long seed) {
    packed.pack(gradients, weights, workers);
    SplitRules rules = new SplitRules(shape, packed, table.columnCount(), seed);
    Node root = new Node(0, 0, packed.gradientSum(), packed.weightSum());
    partition.start(root, packed);
    List<Node> nodes = new ArrayList<>(List.of(root));
    List<Node> level = List.of(root);
    for (int depth = 1; depth <= shape.maxDepth() && !level.isEmpty(); depth++) {
      search.search(level, rules);
      level = branch(level, nodes.size(), depth == shape.maxDepth());
      nodes.addAll(level);
    }
    level.forEach(search::release);
    return new Tree(nodes.stream().map(node -> finish(node, rules)).toList());
  }

  /** The leaf of every row in the last tree, whatever its weight. The next tree overwrites it. */
  public char[] leafOfRow() {
    return partition.leafOfRow;
  }

  private List<Node> branch(List<Node> level, int firstId, boolean lastLevel) {
    List<Node> parents = new ArrayList<>();
    List<Node> children = new ArrayList<>();
    for (Node node : level) {
      Split split = node.split;
      if (split == null) {
        partition.settle(node);
        search.release(node);
        continue;
      }
      node.leftId = firstId + children.size();
      Node left = new Node(node.leftId, node.depth + 1, split.leftGradient, split.leftWeight);
      left.histogram = node.histogram;
      parents.add(node);
      children.add(left);
      children.add(
          new Node(
              left.id + 1, left.depth, node.gradient - left.gradient, node.weight - left.weight));
    }
    if (lastLevel) {
      partition.label(parents);
    } else {
      partition.divide(parents, children);
    }
    return children;
  }

  private TreeNode finish(Node node, SplitRules rules) {
    double unitsToValue = packed.weightScale() / packed.gradientScale();
    double weight = node.weight / packed.weightScale();
    Split split = node.split;
    if (split == null) {
      double mean = node.weight == 0 ? 0 : node.gradient / (node.weight + rules.l2());
      return new TreeNode.Leaf(mean * unitsToValue, weight);
    }
    double gain =
        (split.score - rules.score(node.gradient, node.weight))
            * unitsToValue
            / packed.gradientScale();
    ColumnBins bins = table.bins(split.column);
    Condition condition =
        bins.isNominal()
            ? new Condition.Among(
                bins.feature(), levelsAgainstMissing(split, bins), split.missingLeft)
            : new Condition.AtMost(
                bins.feature(), bins.upperEdge(split.lastLeftBin), split.missingLeft);
    return new TreeNode.Branch(condition, node.leftId, gain);
  }

  private static BitSet levelsAgainstMissing(Split split, ColumnBins bins) {
    byte[] sideOfBin = split.sideOfBin();
    BitSet levels = new BitSet();
    for (int level = 0; level < bins.levelCount(); level++) {
      levels.set(level, sideOfBin[bins.binOf(level)] != sideOfBin[ColumnBins.MISSING]);
    }
    return levels;
  }
}
