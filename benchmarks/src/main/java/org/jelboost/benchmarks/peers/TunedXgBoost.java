package org.jelboost.benchmarks.peers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;

/** The mean of five early-stopped fold models, at the better of two depths and codings of text. */
final class TunedXgBoost {
  private static final int FOLDS = 5;
  private static final List<Integer> DEPTHS = List.of(3, 7);
  private static final int MOST_ROUNDS = 2000;
  private static final int PATIENCE = 40;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trial(double heldOutLoss, double[][] probabilities) {}

  private TunedXgBoost() {}

  static double[][] probabilities(Table training, Table test) throws Exception {
    boolean hasText = training.schema().features().stream().anyMatch(Column::isNominal);
    List<Trial> trials = new ArrayList<>();
    for (boolean coded : hasText ? List.of(false, true) : List.of(false)) {
      for (int depth : DEPTHS) {
        trials.add(crossValidated(training, test, depth, coded));
      }
    }
    return trials.stream()
        .min(Comparator.comparingDouble(Trial::heldOutLoss))
        .orElseThrow()
        .probabilities;
  }

  private static Trial crossValidated(Table training, Table test, int depth, boolean coded)
      throws Exception {
    Folds folds = Folds.of(training, FOLDS, 0);
    List<Trial> fits = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      Split split = Split.ofFold(training, folds, fold);
      TargetCoding coding = new TargetCoding(split.training());
      fits.add(
          coded
              ? fit(coding.ofTraining(), coding.of(split.test()), coding.of(test), depth)
              : fit(split.training(), split.test(), test, depth));
    }
    return new Trial(
        fits.stream().mapToDouble(Trial::heldOutLoss).sum(),
        Rival.mean(fits.stream().map(Trial::probabilities).toList()));
  }

  private static Trial fit(Table training, Table heldOut, Table test, int depth) throws Exception {
    Map<String, Object> parameters =
        new XgBoost(Recipe.defaults(1)).parameters(training.schema().target());
    parameters.putAll(
        Map.of("max_depth", depth, "eta", 0.05, "subsample", 0.8, "colsample_bynode", 0.5));
    DMatrix learnt = XgBoost.matrix(training);
    DMatrix[] judges = {XgBoost.matrix(heldOut)};
    DMatrix tested = XgBoost.matrix(test);
    Booster booster = XGBoost.train(learnt, parameters, 0, Map.of(), null, null);
    try {
      Rival.Stop stop =
          Rival.Stop.of(
              MOST_ROUNDS,
              PATIENCE,
              round -> {
                booster.update(learnt, round);
                String report = booster.evalSet(judges, new String[] {"held"}, round);
                return Double.parseDouble(report.substring(report.lastIndexOf(':') + 1));
              });
      return new Trial(stop.loss(), XgBoost.outputs(booster.predict(tested, false, stop.rounds())));
    } finally {
      booster.dispose();
      List.of(learnt, judges[0], tested).forEach(DMatrix::dispose);
    }
  }
}
