package org.jelboost.weka.internal.explorer;

import java.util.Arrays;
import java.util.List;
import org.jelboost.roc.Scores;
import org.jelboost.weka.WekaData;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Attribute;
import weka.core.Utils;

/** Turns Weka's list of predictions into scores, case for case. */
final class PredictionScores {
  private PredictionScores() {}

  /** Unweighted scores. An unclassified case gets NaN, which the measures leave out and count. */
  static Scores of(List<Prediction> predictions, Attribute classAttribute) {
    int[] classes =
        predictions.stream()
            .mapToInt(each -> Utils.isMissingValue(each.actual()) ? -1 : (int) each.actual())
            .toArray();
    return Scores.ofProbabilities(
        WekaData.toColumn(classAttribute).levels(), classes, rows(predictions));
  }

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
