package org.jelboost.benchmarks.peers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;

/** XGBoost4J with the histogram method and its native categorical splits. */
public record XgBoost(Recipe recipe) implements Contender {
  @Override
  public String name() {
    return "XGBoost";
  }

  @Override
  public Fitting load(Table training, Table test) throws XGBoostError {
    return new Fitting(parameters(training.schema().target()), matrix(training), matrix(test));
  }

  /** An entry that also gives its booster, for timing predictions. */
  public static final class Fitting implements Entry {
    private final Map<String, Object> parameters;
    private final DMatrix training;
    private final DMatrix test;
    private @Nullable Booster booster;

    private Fitting(Map<String, Object> parameters, DMatrix training, DMatrix test) {
      this.parameters = parameters;
      this.training = training;
      this.test = test;
    }

    public Booster booster() {
      return Objects.requireNonNull(booster);
    }

    @Override
    public void fit() throws XGBoostError {
      booster = XGBoost.train(training, parameters, Recipe.ROUNDS, Map.of(), null, null);
    }

    @Override
    public double[][] predict() throws XGBoostError {
      return outputs(booster().predict(test));
    }

    @Override
    public void close() {
      training.dispose();
      test.dispose();
      if (booster != null) {
        booster.dispose();
      }
    }
  }

  static double[][] outputs(float[][] predicted) {
    return Arrays.stream(predicted)
        .map(row -> IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray())
        .map(Matrix::withComplement)
        .toArray(double[][]::new);
  }

  Map<String, Object> parameters(Column target) {
    Map<String, Object> parameters =
        new HashMap<>(Map.of("tree_method", "hist", "nthread", recipe.threads(), "verbosity", 0));
    if (!target.isNominal()) {
      parameters.put("objective", "reg:quantileerror");
      parameters.put("quantile_alpha", Recipe.QUANTILES.toString());
    } else if (target.levels().size() == 2) {
      parameters.put("objective", "binary:logistic");
    } else {
      parameters.put("objective", "multi:softprob");
      parameters.put("num_class", target.levels().size());
    }
    if (recipe.isFixed()) {
      parameters.put("max_depth", recipe.depth());
      parameters.put("max_bin", Recipe.BINS);
      parameters.put("eta", Recipe.SHRINKAGE);
    }
    return parameters;
  }

  /** A table with its targets, as XGBoost takes it. */
  public static DMatrix matrix(Table table) throws XGBoostError {
    Matrix data = new Matrix(table);
    DMatrix matrix =
        data.isCompressed()
            ? new DMatrix(
                Arrays.stream(data.rowStarts).asLongStream().toArray(),
                data.columnOfValue,
                data.values,
                DMatrix.SparseType.CSR,
                data.columns)
            : new DMatrix(data.values, data.rows, data.columns, Float.NaN);
    matrix.setLabel(data.targets);
    matrix.setFeatureTypes(
        table.schema().features().stream()
            .map(column -> column.isNominal() ? "c" : "q")
            .toArray(String[]::new));
    return matrix;
  }
}
