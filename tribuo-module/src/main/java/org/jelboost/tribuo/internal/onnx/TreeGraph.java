package org.jelboost.tribuo.internal.onnx;

import ai.onnx.proto.OnnxMl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.tree.Condition.AtMost;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeNode;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;
import org.tribuo.util.Util;
import org.tribuo.util.onnx.ONNXNode;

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
  static ONNXNode sums(Input input, List<AdditiveFunction> outputs, FloatDates dates) {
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
    values.put("nodes_truenodeids", ofBranches(nodes, Branch::left));
    values.put("nodes_falsenodeids", ofBranches(nodes, branch -> branch.left() + 1));
    values.put(
        "nodes_missing_value_tracks_true",
        ofBranches(nodes, branch -> branch.condition().missingLeft() ? 1 : 0));
    values.put("target_treeids", ints(leaves, Placed::tree));
    values.put("target_nodeids", ints(leaves, Placed::id));
    values.put("target_ids", ints(leaves, Placed::output));
    double[] weights = doubles(leaves, placed -> ((Leaf) placed.node).value());
    if (input.isRounded()) {
      double[] thresholds =
          thresholds(nodes, test -> dates.threshold(test.feature(), test.threshold()));
      values.put("nodes_values", Util.toFloatArray(thresholds));
      values.put("target_weights", Util.toFloatArray(weights));
    } else {
      values.put("nodes_values_as_tensor", tensor(thresholds(nodes, AtMost::threshold)));
      values.put("target_weights_as_tensor", tensor(weights));
    }
    return new Operator("TreeEnsembleRegressor", Operator.ML_DOMAIN, 1, values).on(input.values());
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

  private static double[] thresholds(List<Placed> nodes, ToDoubleFunction<AtMost> threshold) {
    // Tribuo's features are all numeric.
    return doubles(
        nodes,
        placed ->
            placed.node instanceof Branch branch
                ? threshold.applyAsDouble((AtMost) branch.condition())
                : 0);
  }

  private static OnnxMl.TensorProto tensor(double[] values) {
    OnnxMl.TensorProto.Builder tensor =
        OnnxMl.TensorProto.newBuilder()
            .setDataType(OnnxMl.TensorProto.DataType.DOUBLE_VALUE)
            .addDims(values.length);
    Arrays.stream(values).forEach(tensor::addDoubleData);
    return tensor.build();
  }

  private static int[] ofBranches(List<Placed> nodes, ToIntFunction<Branch> part) {
    return ints(nodes, placed -> placed.ofBranch(part));
  }

  private static int[] ints(List<Placed> nodes, ToIntFunction<Placed> part) {
    return nodes.stream().mapToInt(part).toArray();
  }

  private static double[] doubles(List<Placed> nodes, ToDoubleFunction<Placed> part) {
    return nodes.stream().mapToDouble(part).toArray();
  }
}
