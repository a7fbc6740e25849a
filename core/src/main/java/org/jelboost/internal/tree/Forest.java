package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;

/**
 * The sums of several lists of trees, laid out in flat arrays for fast prediction.
 *
 * <p>A row is first turned into inputs, one for each feature and way of treating its missing cells,
 * with ∓∞ in place of NaN. Every walk then takes a fixed number of steps without a branch, so the
 * processor overlaps many of them. Trees with nominal tests are walked plainly.
 */
public final class Forest {
  /** Leaves point to themselves and test this input, which stays 0, against a positive number. */
  private static final int ZERO_INPUT = 0;

  private static final int INPUTS_PER_BLOCK = 32_768;
  private static final int MOST_ROWS_PER_BLOCK = 256;

  private record Input(int feature, boolean missingLeft) {
    double of(double cell) {
      if (Double.isNaN(cell)) {
        return missingLeft ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      return Tree.finite(cell);
    }
  }

  private record FlatTree(int output, int root, int depth) {}

  private record PlainTree(int output, Tree tree) {}

  private final FlatTree[] flatTrees;
  private final PlainTree[] plainTrees;
  private final Input[] inputs;
  private final int[] inputOfNode;
  private final int[] leftOfNode;
  private final double[] thresholdOfNode;
  private final double[] valueOfNode;

  /** Lays out the trees of each output. */
  public Forest(List<List<Tree>> treesByOutput) {
    int nodes =
        treesByOutput.stream().flatMap(List::stream).mapToInt(tree -> tree.nodes().size()).sum();
    this.inputOfNode = new int[nodes];
    this.leftOfNode = new int[nodes];
    this.thresholdOfNode = new double[nodes];
    this.valueOfNode = new double[nodes];
    Map<Input, Integer> inputNumbers = new LinkedHashMap<>();
    List<FlatTree> flat = new ArrayList<>();
    List<PlainTree> plain = new ArrayList<>();
    int root = 0;
    for (int output = 0; output < treesByOutput.size(); output++) {
      for (Tree tree : treesByOutput.get(output)) {
        if (testsLevels(tree)) {
          plain.add(new PlainTree(output, tree));
        } else {
          flatten(tree, root, inputNumbers);
          flat.add(new FlatTree(output, root, tree.depth()));
          root += tree.nodes().size();
        }
      }
    }
    this.flatTrees = flat.toArray(FlatTree[]::new);
    this.plainTrees = plain.toArray(PlainTree[]::new);
    this.inputs = inputNumbers.keySet().toArray(Input[]::new);
  }

  /** Adds the trees of each output to its sum. */
  public void addTo(double[] sums, Row row) {
    double[] values = new double[inputs.length + 1];
    for (int i = 0; i < inputs.length; i++) {
      values[i + 1] = inputs[i].of(row.value(inputs[i].feature));
    }
    for (FlatTree tree : flatTrees) {
      int node = tree.root;
      for (int step = 0; step < tree.depth; step++) {
        node = leftOfNode[node] + Tree.exceeds(values[inputOfNode[node]], thresholdOfNode[node]);
      }
      sums[tree.output] += valueOfNode[node];
    }
    addPlainTrees(sums, row);
  }

  /** Does the same for the rows {@code from} up to {@code to}, with sums by row and then output. */
  public void addTo(double[][] sums, Table table, int from, int to) {
    int width = inputs.length + 1;
    int blockRows = Math.max(1, Math.min(MOST_ROWS_PER_BLOCK, INPUTS_PER_BLOCK / width));
    double[] values = new double[blockRows * width];
    double[] cells = new double[blockRows];
    int[] nodes = new int[blockRows];
    for (int start = from; start < to; start += blockRows) {
      int size = Math.min(blockRows, to - start);
      for (int i = 0; i < inputs.length; i++) {
        table.feature(inputs[i].feature).copyTo(start, start + size, cells);
        for (int row = 0; row < size; row++) {
          values[row * width + i + 1] = inputs[i].of(cells[row]);
        }
      }
      for (FlatTree tree : flatTrees) {
        Arrays.fill(nodes, tree.root);
        for (int step = 0; step < tree.depth; step++) {
          stepDown(nodes, size, values, width);
        }
        for (int row = 0; row < size; row++) {
          sums[start + row][tree.output] += valueOfNode[nodes[row]];
        }
      }
    }
    for (int row = from; plainTrees.length > 0 && row < to; row++) {
      addPlainTrees(sums[row], table.row(row));
    }
  }

  private void stepDown(int[] nodes, int size, double[] values, int width) {
    for (int row = 0; row < size; row++) {
      int node = nodes[row];
      double value = values[row * width + inputOfNode[node]];
      nodes[row] = leftOfNode[node] + Tree.exceeds(value, thresholdOfNode[node]);
    }
  }

  private void addPlainTrees(double[] sums, Row row) {
    for (PlainTree plain : plainTrees) {
      sums[plain.output] += plain.tree.valueOf(row);
    }
  }

  private static boolean testsLevels(Tree tree) {
    return tree.nodes().stream()
        .anyMatch(
            node -> node instanceof Branch test && test.condition() instanceof Condition.Among);
  }

  private void flatten(Tree tree, int root, Map<Input, Integer> inputNumbers) {
    int place = root;
    for (TreeNode node : tree.nodes()) {
      if (node instanceof Branch branch && branch.condition() instanceof Condition.AtMost test) {
        Input input = new Input(test.feature(), test.missingLeft());
        inputOfNode[place] = inputNumbers.computeIfAbsent(input, added -> inputNumbers.size() + 1);
        leftOfNode[place] = root + branch.left();
        thresholdOfNode[place] = test.threshold();
      } else if (node instanceof Leaf leaf) {
        inputOfNode[place] = ZERO_INPUT;
        leftOfNode[place] = place;
        thresholdOfNode[place] = 1;
        valueOfNode[place] = leaf.value();
      }
      place++;
    }
  }
}
