package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.MeanParts;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeNode;
import org.jelboost.io.ModelFiles;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds explanations against Shapley's definition, summed over every subset of the features. */
class ExplanationTest {
  private static final double DAY = 86_400_000;

  private static Table table(int numbers, Column target, DoubleUnaryOperator label) {
    List<Column> features =
        new ArrayList<>(
            List.of(Column.date("day"), Column.nominal("colour", List.of("red", "green", "blue"))));
    IntStream.range(0, numbers).forEach(i -> features.add(Column.numeric("x" + i)));
    TableBuilder table = Table.builder(Schema.of(features, target));
    Random random = new Random(numbers);
    for (int row = 0; row < 300; row++) {
      double[] x = random.doubles(numbers + 3, -1, 1).toArray();
      x[0] = DAY * random.nextInt(700);
      x[1] = random.nextInt(3);
      double y =
          x[2] * (x[1] + x[0] / DAY % 7 - 3) + x[0] / DAY / 300 * x[3] + random.nextGaussian();
      Arrays.setAll(x, i -> random.nextInt(12) == 0 ? Double.NaN : x[i]);
      x[numbers + 2] = label.applyAsDouble(y);
      table.addRow(x);
    }
    return table.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 15})
  void theMeanIsSplitExactly(int depth) {
    Table table = table(depth < 15 ? 3 : 7, Column.numeric("y"), y -> y);
    MeanModel model = MeanBoost.asPublished().withRounds(3).withMaxDepth(depth).fit(table);
    Ensemble ensemble = MeanParts.load(model.save()).ensemble();
    for (int row = 0; row < 4; row++) {
      assertIsShapley(model.explain(table.row(row)), ensemble, 0, table.row(row));
      assertThat(model.explain(table.row(row)).score())
          .isCloseTo(model.predict(table.row(row)), within(1e-12));
    }
  }

  @Test
  void aDateIsOnePlayerInTheScoreOfEachClass() {
    Table table = table(2, Samples.classes(3), y -> y < -1 ? 0 : y < 1 ? 1 : 2);
    BoostedClassifier model =
        ProbitBoost.withDefaults().withRounds(6).withEarlyStopping(false).withMinGain(0).fit(table);
    Ensemble ensemble = ClassifierParts.load(model.save()).ensemble();
    assertThat(ensemble.expansion().derived()).isNotEmpty();
    for (int row = 0; row < 9; row++) {
      assertIsShapley(
          model.explain(table.row(row), model.classes().get(row % 3)),
          ensemble,
          row % 3,
          table.row(row));
    }
  }

  @Test
  void aModelOfTheFirstFormatHasTheWeightsThatItTakes() throws URISyntaxException {
    BoostedClassifier model =
        (BoostedClassifier)
            ModelFiles.read(Path.of(ModelFiles.class.getResource("probit-trees.jelboost").toURI()));
    ClassifierParts parts = ClassifierParts.load(model.save());
    Row row = Row.of(0.4, 1, -1, 0);
    assertIsShapley(model.explain(row, parts.classOf(0)), parts.ensemble(), 0, row);
  }

  /** Credit along the row's path would give the first test 1/4 and the second 1/2. */
  @Test
  void twoFeaturesThatActAlikeGetTheSame() {
    Schema schema =
        Schema.of(List.of(Column.numeric("a"), Column.numeric("b")), Column.numeric("y"));
    Table and =
        Table.ofColumns(
            schema,
            new double[] {0, 0, 1, 1},
            new double[] {0, 1, 0, 1},
            new double[] {0, 0, 0, 1});
    Explanation both =
        MeanBoost.asPublished()
            .withShrinkage(1)
            .withMaxDepth(2)
            .withRounds(1)
            .fit(and)
            .explain(Row.of(1, 1));
    assertThat(
            new double[] {
              both.baseline(), both.contributions().get("a"), both.contributions().get("b")
            })
        .containsExactly(new double[] {0.25, 0.375, 0.375}, within(1e-8));
  }

  private static void assertIsShapley(Explanation found, Ensemble ensemble, int output, Row row) {
    List<Column> players = ensemble.schema().features();
    AdditiveFunction function = ensemble.outputs().get(output);
    double[] worth = Vectors.filled(1 << players.size(), function.constant());
    for (Tree tree : function.trees()) {
      Arrays.setAll(
          worth,
          known ->
              worth[known] + expected(ensemble, tree, 0, ensemble.expansion().expand(row), known));
    }
    assertThat(found.baseline()).isCloseTo(worth[0], within(1e-12));
    for (int player = 0; player < players.size(); player++) {
      double part = 0;
      for (int known = 0; known < worth.length; known++) {
        if ((known >> player & 1) == 0) {
          part +=
              (worth[known | 1 << player] - worth[known])
                  / players.size()
                  / CombinatoricsUtils.binomialCoefficientDouble(
                      players.size() - 1, Integer.bitCount(known));
        }
      }
      assertThat(found.contributions().getOrDefault(players.get(player).name(), 0.0))
          .isCloseTo(part, within(1e-12));
    }
  }

  private static double expected(Ensemble ensemble, Tree tree, int id, Row row, int known) {
    if (!(tree.nodes().get(id) instanceof TreeNode.Branch branch)) {
      return ((TreeNode.Leaf) tree.nodes().get(id)).value();
    }
    int feature = branch.condition().feature();
    // The only date is the first feature, and its parts come last.
    int player = feature < ensemble.schema().features().size() ? feature : 0;
    if ((known >> player & 1) == 1) {
      return expected(
          ensemble,
          tree,
          branch.left() + (branch.condition().goesLeft(row.value(feature)) ? 0 : 1),
          row,
          known);
    }
    return (weight(tree, branch.left()) * expected(ensemble, tree, branch.left(), row, known)
            + weight(tree, branch.left() + 1)
                * expected(ensemble, tree, branch.left() + 1, row, known))
        / weight(tree, id);
  }

  private static double weight(Tree tree, int id) {
    return tree.nodes().get(id) instanceof TreeNode.Branch branch
        ? weight(tree, branch.left()) + weight(tree, branch.left() + 1)
        : ((TreeNode.Leaf) tree.nodes().get(id)).weight();
  }
}
