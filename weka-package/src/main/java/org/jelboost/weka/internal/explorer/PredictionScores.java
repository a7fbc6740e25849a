package org.jelboost.weka.internal.explorer;

import java.util.Arrays;
import java.util.List;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Utils;

/** Turns Weka's list of predictions into scores, case for case. */
final class PredictionScores {
  private PredictionScores() {}

  /** An unclassified case gets NaN, which the measures leave out and count. */
  static double[][] rows(List<Prediction> predictions) {
    return predictions.stream().map(PredictionScores::probabilities).toArray(double[][]::new);
  }

  private static double[] probabilities(Prediction prediction) {
    double[] distribution = ((NominalPrediction) prediction).distribution();
    return Utils.isMissingValue(prediction.predicted())
        ? Arrays.stream(distribution).map(none -> Double.NaN).toArray()
        : distribution;
  }
}
