package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.roc.Scores;
import org.jelboost.weka.WekaData;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Utils;

/** Turns what an evaluation has seen into the input of the ROC measures. */
final class TestScores {
  private TestScores() {}

  /** The scores, with the positive class named or chosen. */
  static Scores of(Evaluation evaluation, CaseLog heard, Optional<String> positive) {
    CaseLog cases = heard.completedBy(evaluation);
    List<String> labels = WekaData.toColumn(evaluation.getHeader().classAttribute()).levels();
    int[] classes = Arrays.stream(cases.truths()).mapToInt(truth -> (int) truth).toArray();
    Scores scores =
        cases.weigh(
            Scores.ofProbabilities(labels, classes, cases.predicted()), Scores::withWeights);
    return scores.withPositive(positive.orElseGet(() -> usualPositive(scores, evaluation)));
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
