package org.jelboost.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeGrowerTest {
  private Table table;
  private double[] gradients;
  private double[] weights;
  private TreeShape shape;

  /** Gradients and weights lie on a grid that fixed point holds exactly; a fifth are left out. */
  private void pose(int rows, int columns, long seed) {
    Random random = new Random(seed);
    table = RandomTables.mixed(rows, columns, random);
    weights = random.ints(rows, 0, 5).mapToDouble(quarters -> quarters / 4.0).toArray();
    gradients = new double[rows];
    for (int row = 0; row < rows; row++) {
      double signal = 0;
      for (int column = 0; column < columns; column++) {
        signal += table.feature(column).get(row) > 0.5 ? (column % 3 == 2 ? 4 : 0.5) : 0;
      }
      gradients[row] = weights[row] * Math.rint(64 * (signal - 2 + random.nextGaussian())) / 64;
    }
  }

  private TreeGrower grower(int threads) {
    Workers workers = Workers.of(threads);
    return new TreeGrower(BinnedTable.of(table, 255, workers), workers);
  }

  @ParameterizedTest
  @CsvSource({
    "40, 6, 3, 0",
    "30, 1100, 2, 1",
    "900, 30, 6, 0.25",
    "400, 13, 4, 1.5",
    "6000, 45, 3, 0",
    "40000, 6, 3, 2",
    "20000, 12, 2, 0"
  })
  @Tag("slow")
  void everyNodeMatchesAnExhaustiveSearch(int rows, int columns, int depth, double l2) {
    pose(rows, columns, rows);
    shape = new TreeShape(depth, l2, 0, 0, 1, 0);
    TreeGrower grower = grower(2);
    grower.grow(weights, weights, shape, 0);
    Tree tree = grower.grow(gradients, weights, shape, 1);

    checkNode(tree, 0, IntStream.range(0, rows).filter(row -> weights[row] > 0).toArray(), 0);
    double[] leafValues = tree.leafValues();
    for (int row = 0; row < rows; row++) {
      assertThat(leafValues[grower.leafOfRow()[row]]).isEqualTo(tree.valueOf(table.row(row)));
    }
  }

  private void checkNode(Tree tree, int id, int[] rows, int depth) {
    if (tree.nodes().get(id) instanceof Branch branch) {
      Condition test = branch.condition();
      int[] left = where(rows, test.feature(), test::goesLeft);
      int[] right = where(rows, test.feature(), cell -> !test.goesLeft(cell));
      assertThat(branch.gain()).isCloseTo(score(left) + score(right) - score(rows), within(1e-6));
      assertThat(branch.gain()).isCloseTo(bestGain(rows), within(1e-6));
      checkNode(tree, branch.left(), left, depth + 1);
      checkNode(tree, branch.left() + 1, right, depth + 1);
    } else {
      assertThat(((Leaf) tree.nodes().get(id)).value())
          .isCloseTo(sum(gradients, rows) / (sum(weights, rows) + shape.l2()), within(1e-12));
      assertThat(depth == shape.maxDepth() || bestGain(rows) < 1e-9).isTrue();
    }
  }

  private double bestGain(int[] rows) {
    double best = 0;
    for (int feature = 0; feature < table.featureCount(); feature++) {
      for (DoublePredicate test : allTests(table.schema().features().get(feature))) {
        for (boolean missingLeft : new boolean[] {false, true}) {
          DoublePredicate goesLeft = cell -> Double.isNaN(cell) ? missingLeft : test.test(cell);
          int[] left = where(rows, feature, goesLeft);
          int[] right = where(rows, feature, goesLeft.negate());
          if (left.length > 0 && right.length > 0) {
            best = Math.max(best, score(left) + score(right) - score(rows));
          }
        }
      }
    }
    return best;
  }

  private static List<DoublePredicate> allTests(Column column) {
    List<DoublePredicate> tests = new ArrayList<>();
    if (column.isNominal()) {
      IntStream.range(0, 1 << (column.levels().size() - 1))
          .forEach(subset -> tests.add(cell -> ((subset >> (int) cell) & 1) == 1));
    } else {
      IntStream.rangeClosed(-6, 5).forEach(thirds -> tests.add(cell -> cell <= thirds / 3.0));
      tests.add(cell -> true);
    }
    return tests;
  }

  private int[] where(int[] rows, int feature, DoublePredicate test) {
    double[] cells = table.feature(feature).toArray();
    return Arrays.stream(rows).filter(row -> test.test(cells[row])).toArray();
  }

  private double score(int[] rows) {
    return Math.pow(sum(gradients, rows), 2) / (sum(weights, rows) + shape.l2());
  }

  private static double sum(double[] values, int[] rows) {
    double sum = 0;
    for (int row : rows) {
      sum += values[row];
    }
    return sum;
  }

  @Test
  void theTreeDoesNotDependOnTheThreads() {
    pose(70_000, 12, 3);
    Arrays.setAll(gradients, row -> gradients[row] * Math.PI);
    shape = new TreeShape(7, 1, 2, 2, 0.6, 1);
    assertThat(grower(5).grow(gradients, weights, shape, 9))
        .isEqualTo(grower(1).grow(gradients, weights, shape, 9));
  }

  @Test
  void tinyGradientsKeepTheirPrecision() {
    pose(500, 6, 4);
    shape = new TreeShape(3, 0, 0, 0, 1, 0);
    Tree usual = grower(1).grow(gradients, weights, shape, 1);
    Arrays.setAll(gradients, row -> gradients[row] * 0x1p-600);
    Arrays.setAll(weights, row -> weights[row] * 0x1p-600);
    assertThat(grower(1).grow(gradients, weights, shape, 1).leafValues())
        .isEqualTo(usual.leafValues());
  }

  @Test
  void noLeafIsLighterThanTheMinimum() {
    pose(500, 12, 5);
    shape = new TreeShape(8, 0, 20, 0, 1, 0);
    List<TreeNode> nodes = grower(1).grow(gradients, weights, shape, 1).nodes();
    assertThat(nodes).hasSizeGreaterThan(9);
    assertThat(nodes).noneMatch(node -> node instanceof Leaf leaf && leaf.weight() < 20);
  }

  @Test
  void theLeastGainKeepsTreesShallowOnNoise() {
    pose(2000, 6, 10);
    Random random = new Random(11);
    Arrays.setAll(gradients, row -> weights[row] * random.nextGaussian());
    shape = new TreeShape(8, 0, 0, 0, 1, 0);
    assertThat(grower(1).grow(gradients, weights, shape, 1).depth()).isEqualTo(8);
    shape = new TreeShape(8, 0, 0, 25, 1, 0);
    assertThat(grower(1).grow(gradients, weights, shape, 1).depth()).isEqualTo(2);
  }

  @Test
  void randomCutsReachEveryThresholdAndKeepTheLeavesExact() {
    pose(500, 1, 12);
    shape = new TreeShape(1, 0, 0, 0, 1, 1);
    TreeGrower grower = grower(1);
    Set<Condition> tests = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      Tree tree = grower.grow(gradients, weights, shape, seed);
      Condition test = ((Branch) tree.nodes().get(0)).condition();
      int[] right = where(IntStream.range(0, 500).toArray(), 0, cell -> !test.goesLeft(cell));
      assertThat(tree.leafValues()[2])
          .isCloseTo(sum(gradients, right) / sum(weights, right), within(1e-12));
      tests.add(test);
    }
    assertThat(tests).hasSize(10);
  }

  @Test
  void columnSamplingVariesTheRootWithTheSeed() {
    pose(500, 12, 6);
    shape = new TreeShape(1, 0, 0, 0, 0.1, 0);
    TreeGrower grower = grower(1);
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(
                    seed -> (Branch) grower.grow(gradients, weights, shape, seed).nodes().get(0))
                .map(root -> root.condition().feature())
                .distinct())
        .hasSizeGreaterThan(6);
  }

  @Test
  void theFlatForestAgreesWithItsTrees() {
    for (int columns : new int[] {4, 12}) {
      pose(900, columns, 7);
      shape = new TreeShape(5, 0, 10, 0, 0.3, 0);
      TreeGrower grower = grower(1);
      List<Tree> trees =
          IntStream.range(0, 20)
              .mapToObj(seed -> grower.grow(gradients, weights, shape, seed))
              .toList();
      Forest forest = new Forest(List.of(List.of(), trees));
      Table fresh = RandomTables.mixed(700, columns, new Random(8));
      double[][] batch = new double[700][2];
      forest.addTo(batch, fresh, 0, 700);
      for (int i = 0; i < 700; i++) {
        int row = i;
        double[] single = new double[2];
        forest.addTo(single, fresh.row(row));
        double expected = trees.stream().mapToDouble(tree -> tree.valueOf(fresh.row(row))).sum();
        assertThat(single).containsExactly(new double[] {0, expected}, within(1e-10));
        assertThat(batch[row]).isEqualTo(single);
      }
    }
  }
}
