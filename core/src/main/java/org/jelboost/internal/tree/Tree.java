package org.jelboost.internal.tree;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Row;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;

/** A fitted tree. Node 0 is the root, and children come after their parents. */
public record Tree(List<TreeNode> nodes) {
  public Tree {
    nodes = List.copyOf(nodes);
  }

  public double valueOf(Row row) {
    int node = 0;
    while (nodes.get(node) instanceof Branch branch) {
      node = childFor(branch, row);
    }
    return ((Leaf) nodes.get(node)).value();
  }

  /** The value of each leaf by node number, with 0 at the branches. */
  public double[] leafValues() {
    return nodes.stream()
        .mapToDouble(node -> node instanceof Leaf leaf ? leaf.value() : 0)
        .toArray();
  }

  public Tree times(double factor) {
    double[] values = leafValues();
    return withLeafValues(node -> factor * values[node]);
  }

  /** This tree with other values in its leaves, given by node number. */
  public Tree withLeafValues(IntToDoubleFunction valueOfNode) {
    return new Tree(
        IntStream.range(0, nodes.size())
            .mapToObj(
                id ->
                    nodes.get(id) instanceof Leaf leaf
                        ? new Leaf(valueOfNode.applyAsDouble(id), leaf.weight())
                        : nodes.get(id))
            .toList());
  }

  /** The number of tests on the longest path. */
  int depth() {
    int[] depths = new int[nodes.size()];
    for (int id = depths.length - 1; id >= 0; id--) {
      if (nodes.get(id) instanceof Branch branch) {
        depths[id] = 1 + Math.max(depths[branch.left()], depths[branch.left() + 1]);
      }
    }
    return depths[0];
  }

  private static int childFor(Branch branch, Row row) {
    Condition condition = branch.condition();
    return branch.left() + (condition.goesLeft(row.value(condition.feature())) ? 0 : 1);
  }

  /** Brings infinities to the nearest finite numbers, which is where trees see them. */
  static double finite(double value) {
    return Math.abs(value) > Double.MAX_VALUE ? Math.copySign(Double.MAX_VALUE, value) : value;
  }

  /** 1 if value &gt; threshold, else 0, without a branch. The threshold is finite and not −0. */
  static int exceeds(double value, double threshold) {
    return (int) (Double.doubleToRawLongBits(threshold - value) >>> 63);
  }
}
