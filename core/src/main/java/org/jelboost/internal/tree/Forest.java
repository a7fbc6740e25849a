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
 * processor overlaps many of them. A nominal test looks its side up in {@link LevelSides}.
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

  private record FlatTree(int output, int root, int depth, boolean testsLevels) {}

  private final FlatTree[] trees;
  private final Input[] inputs;
  private final LevelSides levelSides;
  private final int[] inputOfNode;
  private final int[] leftOfNode;
  private final double[] thresholdOfNode;
  private final double[] valueOfNode;

  /** Of a nominal test, the place of its level among a row's and of its sides; else 0. */
  private final int[] levelOfNode;

  private final int[] sidesOfNode;

  /** Lays out the trees of each output. */
  public Forest(List<List<Tree>> treesByOutput) {
    List<Tree> all = treesByOutput.stream().flatMap(List::stream).toList();
    int nodes = all.stream().mapToInt(tree -> tree.nodes().size()).sum();
    this.levelSides = new LevelSides(all);
    this.inputOfNode = new int[nodes];
    this.leftOfNode = new int[nodes];
    this.thresholdOfNode = new double[nodes];
    this.valueOfNode = new double[nodes];
    this.levelOfNode = new int[nodes];
    this.sidesOfNode = new int[nodes];
    Map<Input, Integer> inputNumbers = new LinkedHashMap<>();
    List<FlatTree> flat = new ArrayList<>();
    int root = 0;
    for (int output = 0; output < treesByOutput.size(); output++) {
      for (Tree tree : treesByOutput.get(output)) {
        boolean testsLevels = flatten(tree, root, inputNumbers);
        flat.add(new FlatTree(output, root, tree.depth(), testsLevels));
        root += tree.nodes().size();
      }
    }
    this.trees = flat.toArray(FlatTree[]::new);
    this.inputs = inputNumbers.keySet().toArray(Input[]::new);
  }

  /** Adds the trees of each output to its sum. */
  public void addTo(double[] sums, Row row) {
    double[] values = new double[inputs.length + 1];
    for (int i = 0; i < inputs.length; i++) {
      values[i + 1] = inputs[i].of(row.value(inputs[i].feature));
    }
    int[] levels = new int[levelSides.width()];
    levelSides.read(row, levels, 0);
    for (FlatTree tree : trees) {
      int node = tree.root;
      for (int step = 0; step < tree.depth; step++) {
        int side = tree.testsLevels ? sideOfLevel(node, levels, 0) : 0;
        node = next(node, values, 0) + side;
      }
      sums[tree.output] += valueOfNode[node];
    }
  }

  /** Does the same for the rows {@code from} up to {@code to}, with sums by row and then output. */
  public void addTo(double[][] sums, Table table, int from, int to) {
    int width = inputs.length + 1;
    int blockRows = Math.max(1, Math.min(MOST_ROWS_PER_BLOCK, INPUTS_PER_BLOCK / width));
    double[] values = new double[blockRows * width];
    int[] levels = new int[blockRows * levelSides.width()];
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
      for (int row = 0; levelSides.width() > 1 && row < size; row++) {
        levelSides.read(table.row(start + row), levels, row * levelSides.width());
      }
      for (FlatTree tree : trees) {
        Arrays.fill(nodes, tree.root);
        for (int step = 0; step < tree.depth; step++) {
          if (tree.testsLevels) {
            stepDown(nodes, size, values, width, levels);
          } else {
            stepDown(nodes, size, values, width);
          }
        }
        for (int row = 0; row < size; row++) {
          sums[start + row][tree.output] += valueOfNode[nodes[row]];
        }
      }
    }
  }

  private void stepDown(int[] nodes, int size, double[] values, int width) {
    for (int row = 0; row < size; row++) {
      nodes[row] = next(nodes[row], values, row * width);
    }
  }

  private void stepDown(int[] nodes, int size, double[] values, int width, int[] levels) {
    int levelsPerRow = levelSides.width();
    for (int row = 0; row < size; row++) {
      int node = nodes[row];
      nodes[row] = next(node, values, row * width) + sideOfLevel(node, levels, row * levelsPerRow);
    }
  }

  /** The child that a numeric test chooses, or the left child of a nominal one. */
  private int next(int node, double[] values, int start) {
    return leftOfNode[node]
        + Tree.exceeds(values[start + inputOfNode[node]], thresholdOfNode[node]);
  }

  private int sideOfLevel(int node, int[] levels, int start) {
    return levelSides.side(sidesOfNode[node], levels[start + levelOfNode[node]]);
  }

  /** Tells whether the tree has a nominal test. */
  private boolean flatten(Tree tree, int root, Map<Input, Integer> inputNumbers) {
    boolean testsLevels = false;
    int place = root;
    for (TreeNode node : tree.nodes()) {
      inputOfNode[place] = ZERO_INPUT;
      thresholdOfNode[place] = 1;
      if (node instanceof Leaf leaf) {
        leftOfNode[place] = place;
        valueOfNode[place] = leaf.value();
      } else if (node instanceof Branch branch) {
        leftOfNode[place] = root + branch.left();
        if (branch.condition() instanceof Condition.AtMost test) {
          Input input = new Input(test.feature(), test.missingLeft());
          inputOfNode[place] =
              inputNumbers.computeIfAbsent(input, added -> inputNumbers.size() + 1);
          thresholdOfNode[place] = test.threshold();
        } else if (branch.condition() instanceof Condition.Among test) {
          levelOfNode[place] = levelSides.placeOfLevel(test);
          sidesOfNode[place] = levelSides.placeOfSides(test);
          testsLevels = true;
        }
      }
      place++;
    }
    return testsLevels;
  }
}
