package org.jelboost.weka.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.roc.PositiveLabel;
import org.jelboost.roc.Scores;
import org.jelboost.weka.WekaTables;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Utils;

/** Turns what an evaluation has seen into the input of the ROC measures. */
final class TestScores {
  private static final double ROUNDING = 1e-6;

  private TestScores() {}

  /** The scores, with the positive class named or chosen. */
  static Scores of(Evaluation evaluation, CaseLog heard, Optional<String> positive) {
    CaseLog cases = isWhole(heard, evaluation) ? heard : recordedBy(evaluation);
    if (!isWhole(cases, evaluation)) {
      throw new InvalidInputException("the evaluation did not keep its predictions");
    }
    List<String> labels = WekaTables.toColumn(evaluation.getHeader().classAttribute()).levels();
    int[] classes = Arrays.stream(cases.truths()).mapToInt(truth -> (int) truth).toArray();
    Scores scores =
        Scores.ofProbabilities(labels, classes, cases.predicted()).withWeights(cases.weights());
    return scores.withPositive(positive.orElseGet(() -> usualPositive(scores, evaluation)));
  }

  /**
   * An evaluation that was merged from others has counted cases that its plugins never heard of.
   */
  private static boolean isWhole(CaseLog cases, Evaluation evaluation) {
    double classified = evaluation.numInstances() - evaluation.unclassified();
    return cases.isComplete()
        && cases.totalWeight() >= classified - ROUNDING * evaluation.numInstances();
  }

  private static CaseLog recordedBy(Evaluation evaluation) {
    CaseLog cases = new CaseLog(Integer.MAX_VALUE);
    List<Prediction> predictions = evaluation.predictions();
    for (Prediction prediction : predictions == null ? List.<Prediction>of() : predictions) {
      if (prediction instanceof NominalPrediction nominal
          && !Utils.isMissingValue(nominal.actual())
          && Arrays.stream(nominal.distribution()).anyMatch(probability -> probability > 0)) {
        cases.add(nominal.actual(), nominal.weight(), nominal.distribution());
      }
    }
    return cases;
  }

  /**
   * The rarer class of one fold can differ from that of the next, so a test set that is smaller
   * than the training set is counted together with it.
   */
  private static String usualPositive(Scores scores, Evaluation evaluation) {
    // Weka starts the count of each class at 1.
    double[] training =
        Arrays.stream(evaluation.getClassPriors()).map(count -> count - 1).toArray();
    double[] counts = scores.labels().stream().mapToDouble(scores::count).toArray();
    if (Utils.sum(counts) < Utils.sum(training)) {
      Arrays.setAll(counts, label -> counts[label] + training[label]);
    }
    return PositiveLabel.of(scores.labels(), counts);
  }
}
