package org.jelboost.tribuo.internal.onnx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.tree.Condition;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeNode;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;
import org.tribuo.util.Util;
import org.tribuo.util.onnx.ONNXNode;
import org.tribuo.util.onnx.ONNXRef;

/** The trees of all outputs as one {@code TreeEnsembleRegressor}. */
final class TreeGraph {
  /** A node with its place: the output and the tree that it belongs to, and its number there. */
  private record Placed(int output, int tree, int id, TreeNode node) {
    int ofBranch(ToIntFunction<Branch> part) {
      return node instanceof Branch branch ? part.applyAsInt(branch) : 0;
    }
  }

  private TreeGraph() {}

  /** The sum of each output's trees. At least one output must have a tree. */
  static ONNXNode sums(ONNXRef<?> input, List<AdditiveFunction> outputs, FloatDates dates) {
    List<Placed> nodes = place(outputs);
    List<Placed> leaves = nodes.stream().filter(placed -> placed.node instanceof Leaf).toList();
    Map<String, Object> values = new TreeMap<>();
    values.put("n_targets", outputs.size());
    values.put("nodes_treeids", ints(nodes, Placed::tree));
    values.put("nodes_nodeids", ints(nodes, Placed::id));
    values.put(
        "nodes_modes",
        nodes.stream()
            .map(placed -> placed.node instanceof Leaf ? "LEAF" : "BRANCH_LEQ")
            .toArray(String[]::new));
    values.put("nodes_featureids", ofBranches(nodes, branch -> branch.condition().feature()));
    values.put("nodes_values", floats(nodes, placed -> threshold(placed.node, dates)));
    values.put("nodes_truenodeids", ofBranches(nodes, Branch::left));
    values.put("nodes_falsenodeids", ofBranches(nodes, branch -> branch.left() + 1));
    values.put(
        "nodes_missing_value_tracks_true",
        ofBranches(nodes, branch -> branch.condition().missingLeft() ? 1 : 0));
    values.put("target_treeids", ints(leaves, Placed::tree));
    values.put("target_nodeids", ints(leaves, Placed::id));
    values.put("target_ids", ints(leaves, Placed::output));
    values.put("target_weights", floats(leaves, placed -> ((Leaf) placed.node).value()));
    return new Operator("TreeEnsembleRegressor", Operator.ML_DOMAIN, 1, values).on(input);
  }

  private static List<Placed> place(List<AdditiveFunction> outputs) {
    List<Placed> nodes = new ArrayList<>();
    int trees = 0;
    for (int output = 0; output < outputs.size(); output++) {
      for (Tree tree : outputs.get(output).trees()) {
        for (int id = 0; id < tree.nodes().size(); id++) {
          nodes.add(new Placed(output, trees, id, tree.nodes().get(id)));
        }
        trees++;
      }
    }
    return nodes;
  }

  /** Rounded down, so that every float goes the way that it goes in double precision. */
  private static float threshold(TreeNode node, FloatDates dates) {
    if (!(node instanceof Branch branch)) {
      return 0;
    }
    // Tribuo's features are all numeric.
    Condition.AtMost test = (Condition.AtMost) branch.condition();
    double exact = dates.threshold(test.feature(), test.threshold());
    float nearest = (float) exact;
    return nearest > exact ? Math.nextDown(nearest) : nearest;
  }

  private static int[] ofBranches(List<Placed> nodes, ToIntFunction<Branch> part) {
    return ints(nodes, placed -> placed.ofBranch(part));
  }

  private static int[] ints(List<Placed> nodes, ToIntFunction<Placed> part) {
    return nodes.stream().mapToInt(part).toArray();
  }

  private static float[] floats(List<Placed> nodes, ToDoubleFunction<Placed> part) {
    return Util.toFloatArray(nodes.stream().mapToDouble(part).toArray());
  }
}
