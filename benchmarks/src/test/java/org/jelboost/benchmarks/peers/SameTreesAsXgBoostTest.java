package org.jelboost.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * ProbitBoost beside XGBoost, which is given the probit loss as a custom objective. After every
 * round each training row must have the same score, so the trees have the same leaves with the same
 * values. Each column must also have the same share of the gain, so they split on the same columns.
 *
 * <p>One difference is tolerated, and three are kept out of the comparison:
 *
 * <ul>
 *   <li><b>Rounding.</b> XGBoost holds derivatives and leaves as floats, and we sum derivatives in
 *       fixed point. Hence {@link #ROUNDING}.
 *   <li><b>Bins.</b> The two choose different edges for a column of many values. Here a column has
 *       few enough for each to get a bin of its own.
 *   <li><b>Ties.</b> In the first round all rows of a class have the same derivatives, so different
 *       splits often gain exactly the same, and rounding picks one. Random row weights prevent it.
 *   <li><b>New rows.</b> Where a node has no rows between two values, we cut halfway and XGBoost
 *       cuts at one end. Where it has no missing cell, we send one to the heavier side and XGBoost
 *       to a fixed side. No training row shows either, so only those are compared.
 * </ul>
 */
class SameTreesAsXgBoostTest {
  private static final double ROUNDING = 1e-5;
  private static final int ROWS = 300;
  private static final int ROUNDS = 5;
  private static final double SHRINKAGE = 0.5;
  private static final double MIN_LEAF_WEIGHT = 3;
  private static final String[] COLUMNS = {"a", "b", "c", "d"};
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  static List<Arguments> settings() {
    List<Arguments> all = new ArrayList<>();
    for (int seed = 1; seed <= 4; seed++) {
      for (int depth : new int[] {1, 2, 4}) {
        for (double l2 : new double[] {0, 1, 10}) {
          all.add(Arguments.of(seed, depth, l2, 0.0));
          all.add(Arguments.of(seed, depth, l2, 0.2));
        }
      }
    }
    return all;
  }

  @ParameterizedTest(name = "seed {0}, depth {1}, l2 {2}, missing share {3}")
  @MethodSource("settings")
  void everyRoundGrowsTheSameTree(int seed, int depth, double l2, double missingShare)
      throws XGBoostError {
    Table table = sample(new Random(seed), missingShare);
    ProbitBoost learner =
        ProbitBoost.asPublished()
            .withMaxDepth(depth)
            .withL2(l2)
            .withShrinkage(SHRINKAGE)
            .withMinLeafWeight(MIN_LEAF_WEIGHT);
    Map<String, Object> parameters =
        Map.of(
            "max_depth", depth,
            "lambda", l2,
            "eta", SHRINKAGE,
            "min_child_weight", MIN_LEAF_WEIGHT,
            "base_score", 0,
            "tree_method", "hist",
            "nthread", 1);

    DMatrix matrix = new DMatrix(new Matrix(table).values, ROWS, COLUMNS.length, Float.NaN);
    Booster peer = XGBoost.train(matrix, parameters, 0, Map.of(), null, null);
    try {
      for (int round = 1; round <= ROUNDS; round++) {
        peer.update(matrix, round - 1, (scores, unused) -> probitDerivatives(table, scores));
        BoostedClassifier model = learner.withRounds(round).fit(table);
        float[][] scores = peer.predict(matrix, true);
        assertThat(IntStream.range(0, ROWS).mapToDouble(row -> scores[row][0]).toArray())
            .as("scores after round %d", round)
            .containsExactly(scores(model, table), within(ROUNDING));
        assertThat(shares(peer.getScore(COLUMNS, "total_gain")))
            .as("shares of the gain after round %d", round)
            .containsExactly(shares(model.importance()), within(ROUNDING));
      }
    } finally {
      peer.dispose();
      matrix.dispose();
    }
  }

  /** The first and second derivatives of each row's weight times −log Φ(±score). */
  private static List<float[]> probitDerivatives(Table table, float[][] scores) {
    float[] gradients = new float[ROWS];
    float[] curvatures = new float[ROWS];
    for (int row = 0; row < ROWS; row++) {
      double sign = 2 * table.target().get(row) - 1;
      double margin = sign * scores[row][0];
      double ratio = NORMAL.density(margin) / NORMAL.cumulativeProbability(margin);
      gradients[row] = (float) (table.weight(row) * -sign * ratio);
      curvatures[row] = (float) (table.weight(row) * ratio * (ratio + margin));
    }
    return List.of(gradients, curvatures);
  }

  private static double[] scores(BoostedClassifier model, Table table) {
    return Arrays.stream(model.probabilities(table))
        .mapToDouble(both -> NORMAL.inverseCumulativeProbability(both[1]))
        .toArray();
  }

  private static double[] shares(Map<String, Double> gains) {
    double total = gains.values().stream().mapToDouble(gain -> gain).sum();
    return Arrays.stream(COLUMNS)
        .mapToDouble(name -> gains.getOrDefault(name, 0.0) / total)
        .toArray();
  }

  /**
   * Cells are eighths, which floats hold exactly. Positive rows lose more cells than the others.
   */
  private static Table sample(Random random, double missingShare) {
    TableBuilder table =
        Table.builder(
            Schema.of(
                Arrays.stream(COLUMNS).map(Column::numeric).toList(),
                Column.nominal("y", List.of("no", "yes"))));
    for (int row = 0; row < ROWS; row++) {
      double[] x = random.ints(COLUMNS.length, -16, 17).mapToDouble(i -> i / 8.0).toArray();
      int label = x[0] + x[1] * x[2] + random.nextGaussian() > 0.3 ? 1 : 0;
      double[] cells = Arrays.copyOf(x, x.length + 1);
      for (int column = 0; column < x.length; column++) {
        if (random.nextDouble() < missingShare * (0.5 + label)) {
          cells[column] = Double.NaN;
        }
      }
      cells[x.length] = label;
      table.addRow(cells);
    }
    // We rescale weights to a mean of 1, so XGBoost must be given them on that scale.
    double[] weights = random.doubles(ROWS, 0.5, 1.5).toArray();
    double mean = Arrays.stream(weights).average().orElseThrow();
    return table.build().withWeights(Arrays.stream(weights).map(each -> each / mean).toArray());
  }
}
