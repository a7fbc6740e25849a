package org.jelboost.benchmarks.peers;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;
import smile.classification.GradientTreeBoost;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.vector.IntVector;

/** SMILE's gradient boosting with stumps, for two classes and numeric features. */
public record SmileStumps() implements Contender {
  private static final int LEAVES = 2;

  /** SMILE counts the root as a level. */
  private static final int DEPTH = 2;

  private static final int LEAST_LEAF_ROWS = 5;

  @Override
  public String name() {
    return "SMILE GradientTreeBoost";
  }

  @Override
  public Entry load(Table training, Table test) {
    DataFrame frame = frame(training);
    return new Entry() {
      private @Nullable GradientTreeBoost model;

      @Override
      public void fit() {
        model =
            GradientTreeBoost.fit(
                Formula.lhs("y"),
                frame,
                Recipe.ROUNDS,
                DEPTH,
                LEAVES,
                LEAST_LEAF_ROWS,
                Recipe.SHRINKAGE,
                1);
      }

      @Override
      public double[][] predict() {
        DataFrame rows = frame(test);
        double[][] probabilities = new double[rows.size()][2];
        for (int row = 0; row < probabilities.length; row++) {
          Objects.requireNonNull(model).predict(rows.get(row), probabilities[row]);
        }
        return probabilities;
      }
    };
  }

  private static DataFrame frame(Table table) {
    double[][] cells =
        IntStream.range(0, table.rowCount())
            .mapToObj(table::row)
            .map(row -> IntStream.range(0, table.featureCount()).mapToDouble(row::value).toArray())
            .toArray(double[][]::new);
    int[] labels = Arrays.stream(table.target().toArray()).mapToInt(label -> (int) label).toArray();
    return DataFrame.of(cells).merge(IntVector.of("y", labels));
  }
}
