package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The growth of one tree, a level at a time, from rows that may be anywhere. */
final class Growth {
  /** What growth asks of the rows. A level is the root, or pairs of siblings. */
  interface Rows {
    /** Gives all rows to the root. */
    void start(Node root);

    /** Gives each node its best split, if it has one. */
    void search(List<Node> level, SplitRules rules);

    /** Moves the rows of the split nodes to their children. The other nodes are leaves. */
    void descend(List<Node> level, List<Node> children, boolean lastLevel);
  }

  private final BinnedTable table;
  private final int maxDepth;
  private final GradientTotals totals;
  private final SplitRules rules;

  Growth(BinnedTable table, TreeShape shape, GradientTotals totals, long seed) {
    this.table = table;
    this.maxDepth = shape.maxDepth();
    this.totals = totals;
    this.rules = new SplitRules(shape, totals, table.columnCount(), seed);
  }

  Tree grow(Rows rows) {
    Node root = new Node(0, 0, totals.gradient(), totals.weight());
    rows.start(root);
    List<Node> nodes = new ArrayList<>(List.of(root));
    List<Node> level = List.of(root);
    for (int depth = 1; depth <= maxDepth && !level.isEmpty(); depth++) {
      rows.search(level, rules);
      List<Node> children = children(level);
      rows.descend(level, children, depth == maxDepth);
      nodes.addAll(children);
      if (rules.monotone().constrains()) {
        level.forEach(parent -> passOnBounds(parent, nodes));
      }
      level = children;
    }
    Tree tree = new Tree(nodes.stream().map(this::finish).toList());
    return rules.monotone().constrains() ? inOrder(tree) : tree;
  }

  /**
   * The sides of a constrained cut must stay on their sides of the value between them. That only
   * keeps the search from gains that {@link #inOrder} would take back.
   */
  private void passOnBounds(Node parent, List<Node> nodes) {
    Split split = parent.split;
    if (split == null) {
      return;
    }
    List<Node> sides = nodes.subList(parent.leftId, parent.leftId + 2);
    double middle = 0;
    for (Node side : sides) {
      side.least = parent.least;
      side.most = parent.most;
      middle += rules.value(parent, side.gradient, side.weight) / 2;
    }
    int sign = rules.monotone().signOf(conditionOf(split));
    if (sign != 0) {
      sides.get(sign > 0 ? 0 : 1).most = middle;
      sides.get(sign > 0 ? 1 : 0).least = middle;
    }
  }

  private Tree inOrder(Tree tree) {
    double[] values = rules.monotone().nearest(tree, tree.leafValues());
    return tree.withLeafValues(node -> values[node]);
  }

  /** The next level. Each left child takes over its parent's histogram. */
  static List<Node> children(List<Node> level) {
    int firstId = level.get(level.size() - 1).id + 1;
    List<Node> children = new ArrayList<>();
    for (Node node : level) {
      Split split = node.split;
      if (split != null) {
        node.leftId = firstId + children.size();
        Node left = new Node(node.leftId, node.depth + 1, split.leftGradient(), split.leftWeight());
        left.histogram = node.histogram;
        node.histogram = null;
        children.add(left);
        children.add(
            new Node(
                left.id + 1, left.depth, node.gradient - left.gradient, node.weight - left.weight));
      }
    }
    return children;
  }

  private TreeNode finish(Node node) {
    double unitsToValue = totals.weightScale() / totals.gradientScale();
    double weight = node.weight / totals.weightScale();
    Split split = node.split;
    if (split == null) {
      double mean = node.weight == 0 ? 0 : node.gradient / (node.weight + rules.l2());
      return new TreeNode.Leaf(mean * unitsToValue, weight);
    }
    double gain =
        (split.score() - rules.score(node, node.gradient, node.weight))
            * unitsToValue
            / totals.gradientScale();
    return new TreeNode.Branch(conditionOf(split), node.leftId, gain);
  }

  private Condition conditionOf(Split split) {
    ColumnBins bins = table.bins(split.column());
    LevelCuts levelCuts = bins.levelCuts();
    if (levelCuts != null) {
      return levelCuts.after(split.lastLeftBin(), bins.feature());
    }
    return bins.isNominal()
        ? new Condition.Among(
            bins.feature(), levelsAgainstMissing(split, bins), split.missingLeft())
        : new Condition.AtMost(
            bins.feature(), bins.upperEdge(split.lastLeftBin()), split.missingLeft());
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
