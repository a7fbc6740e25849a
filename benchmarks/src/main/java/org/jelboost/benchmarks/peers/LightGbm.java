package org.jelboost.benchmarks.peers;

import com.microsoft.ml.lightgbm.SWIGTYPE_p_int;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_void;
import com.microsoft.ml.lightgbm.lightgbmlib;
import io.github.metarank.lightgbm4j.LGBMBooster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jspecify.annotations.Nullable;

/** LightGBM with its native categorical splits. Quantiles take one booster each, on shared bins. */
record LightGbm(Recipe recipe) implements Contender {
  @Override
  public String name() {
    return "LightGBM";
  }

  @Override
  public Entry load(Table training, Table test) throws IOException {
    LGBMBooster.loadNative();
    return new Fitting(
        parameters(training.schema()),
        training.schema().target(),
        new NativeMatrix(new Matrix(training)),
        new NativeMatrix(new Matrix(test)));
  }

  private String parameters(Schema schema) {
    String nominal =
        IntStream.range(0, schema.features().size())
            .filter(feature -> schema.features().get(feature).isNominal())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    String fixed =
        " max_depth=%d num_leaves=%d max_bin=%d learning_rate=%s"
            .formatted(recipe.depth(), 1 << recipe.depth(), Recipe.BINS, Recipe.SHRINKAGE);
    return "verbosity=-1 num_threads="
        + recipe.threads()
        + (nominal.isEmpty() ? "" : " categorical_feature=" + nominal)
        + (recipe.isFixed() ? fixed : "");
  }

  private static final class Fitting implements Entry {
    private final String parameters;
    private final Column target;
    private final NativeMatrix training;
    private final NativeMatrix test;
    private final List<SWIGTYPE_p_void> boosters = new ArrayList<>();
    private @Nullable SWIGTYPE_p_void dataset;

    Fitting(String parameters, Column target, NativeMatrix training, NativeMatrix test) {
      this.parameters = parameters;
      this.target = target;
      this.training = training;
      this.test = test;
    }

    @Override
    public void fit() {
      SWIGTYPE_p_void binned = training.toDataset(parameters);
      dataset = binned;
      SWIGTYPE_p_int finished = lightgbmlib.new_intArray(1);
      for (String objective : objectives()) {
        SWIGTYPE_p_void booster =
            NativeMatrix.create(
                out -> lightgbmlib.LGBM_BoosterCreate(binned, parameters + objective, out));
        boosters.add(booster);
        for (int round = 0; round < Recipe.ROUNDS; round++) {
          NativeMatrix.check(lightgbmlib.LGBM_BoosterUpdateOneIter(booster, finished));
        }
      }
      lightgbmlib.delete_intArray(finished);
    }

    private List<String> objectives() {
      if (!target.isNominal()) {
        return Recipe.QUANTILES.stream()
            .map(level -> " objective=quantile alpha=" + level)
            .toList();
      }
      return List.of(
          width() == 1 ? " objective=binary" : " objective=multiclass num_class=" + width());
    }

    private int width() {
      return target.levels().size() > 2 ? target.levels().size() : 1;
    }

    @Override
    public double[][] predict() {
      int width = width();
      List<double[]> outputs =
          boosters.stream().map(one -> test.predict(one, width, Recipe.ROUNDS)).toList();
      return IntStream.range(0, test.rows)
          .mapToObj(
              row ->
                  outputs.stream()
                      .flatMapToDouble(all -> Arrays.stream(all, row * width, (row + 1) * width))
                      .toArray())
          .map(Matrix::withComplement)
          .toArray(double[][]::new);
    }

    @Override
    public void close() {
      boosters.forEach(lightgbmlib::LGBM_BoosterFree);
      if (dataset != null) {
        lightgbmlib.LGBM_DatasetFree(dataset);
      }
      training.close();
      test.close();
    }
  }
}
