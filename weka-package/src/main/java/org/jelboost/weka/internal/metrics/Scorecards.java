package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import org.jelboost.InvalidInputException;
import org.jelboost.stats.loss.Scorecard;
import weka.classifiers.Evaluation;
import weka.core.Utils;

/** Gives the {@link Scorecard} of a finished evaluation, with which models can be compared. */
public final class Scorecards {
  private Scorecards() {}

  /** From the predictions that the evaluation kept. */
  public static Scorecard of(Evaluation evaluation) {
    CaseLog cases = CaseLog.of(evaluation.predictions());
    if (cases.seen() == 0) {
      throw new InvalidInputException(CaseLog.NOT_KEPT);
    }
    return evaluation.getHeader().classAttribute().isNominal()
        ? ofClasses(cases)
        : ofNumbers(cases);
  }

  /** Ties go the way that they do in Weka's own error rate. */
  static Scorecard ofClasses(CaseLog cases) {
    double[][] distributions = cases.predicted();
    double[] chosen = Arrays.stream(distributions).mapToDouble(Utils::maxIndex).toArray();
    return cases.weigh(
        Scorecard.ofClasses(cases.truths(), chosen, distributions), Scorecard::withWeights);
  }

  static Scorecard ofNumbers(CaseLog cases) {
    return cases.weigh(
        Scorecard.ofNumbers(cases.truths(), cases.predicted(0)), Scorecard::withWeights);
  }
}
