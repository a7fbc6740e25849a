package org.jelboost.benchmarks.peers;

import com.microsoft.ml.lightgbm.SWIGTYPE_p_double;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_int;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_void;
import com.microsoft.ml.lightgbm.lightgbmlib;
import io.github.metarank.lightgbm4j.LGBMBooster;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.data.Table;

/**
 * For each quantile the mean of three boosters, each stopped early by another fifth of the rows.
 */
final class TunedLightGbm {
  private static final String PARAMETERS = "verbosity=-1 num_threads=1 num_leaves=16";
  private static final int MODELS = 3;
  private static final int MOST_ROUNDS = 1000;
  private static final int PATIENCE = 30;

  private TunedLightGbm() {}

  static double[][] quantiles(Table training, Table test) throws Exception {
    LGBMBooster.loadNative();
    TargetCoding coding = new TargetCoding(training);
    Table coded = coding.ofTraining();
    List<double[][]> models = new ArrayList<>();
    try (NativeMatrix tested = new NativeMatrix(new Matrix(coding.of(test)))) {
      for (int seed = 0; seed < MODELS; seed++) {
        models.add(fit(Split.random(coded, coded.rowCount() * 4 / 5, seed), tested));
      }
    }
    return Rival.mean(models);
  }

  private static double[][] fit(Split split, NativeMatrix tested) throws Exception {
    try (NativeMatrix training = new NativeMatrix(new Matrix(split.training()));
        NativeMatrix heldOut = new NativeMatrix(new Matrix(split.test()))) {
      SWIGTYPE_p_void learnt = training.toDataset(PARAMETERS);
      SWIGTYPE_p_void judges = heldOut.toDataset(PARAMETERS, learnt);
      List<double[]> byLevel = new ArrayList<>();
      for (double level : Recipe.QUANTILES) {
        String parameters = PARAMETERS + " objective=quantile alpha=" + level;
        SWIGTYPE_p_void booster =
            NativeMatrix.create(out -> lightgbmlib.LGBM_BoosterCreate(learnt, parameters, out));
        NativeMatrix.check(lightgbmlib.LGBM_BoosterAddValidData(booster, judges));
        int rounds = Rival.Stop.of(MOST_ROUNDS, PATIENCE, round -> advance(booster)).rounds();
        byLevel.add(tested.predict(booster, 1, rounds));
        lightgbmlib.LGBM_BoosterFree(booster);
      }
      List.of(judges, learnt).forEach(lightgbmlib::LGBM_DatasetFree);
      return IntStream.range(0, tested.rows)
          .mapToObj(row -> byLevel.stream().mapToDouble(values -> values[row]).toArray())
          .toArray(double[][]::new);
    }
  }

  /** Takes a round, and gives the held-out loss. */
  private static double advance(SWIGTYPE_p_void booster) {
    SWIGTYPE_p_int unused = lightgbmlib.new_intArray(1);
    SWIGTYPE_p_double losses = lightgbmlib.new_doubleArray(1);
    NativeMatrix.check(lightgbmlib.LGBM_BoosterUpdateOneIter(booster, unused));
    NativeMatrix.check(lightgbmlib.LGBM_BoosterGetEval(booster, 1, unused, losses));
    double loss = lightgbmlib.doubleArray_getitem(losses, 0);
    lightgbmlib.delete_intArray(unused);
    lightgbmlib.delete_doubleArray(losses);
    return loss;
  }
}
