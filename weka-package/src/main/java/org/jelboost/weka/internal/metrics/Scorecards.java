package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.stats.loss.Scorecard;
import weka.classifiers.Evaluation;
import weka.core.Utils;

/** Gives the {@link Scorecard} of a finished evaluation, with which models can be compared. */
public final class Scorecards {
  private static final HiddenField DELEGATE = new HiddenField(Evaluation.class, "m_delegate");

  private Scorecards() {}

  /** From the predictions that the evaluation kept. */
  public static Scorecard of(Evaluation evaluation) {
    TestCases cases = TestCases.of(evaluation.predictions());
    if (cases.tested() == 0) {
      throw new InvalidInputException(TestCases.NOT_KEPT);
    }
    if (cases.protocol() == Protocol.UNKNOWN) {
      // Where no metric watched, Weka's own count of folds still shows a cross-validation.
      double folds = DELEGATE.in(evaluation).map(HiddenField.FOLD_COUNT::numberIn).orElse(1.0);
      cases = cases.dealtInto((int) folds);
    }
    return evaluation.getHeader().classAttribute().isNominal()
        ? ofClasses(cases)
        : ofNumbers(cases);
  }

  /** Ties go the way that they do in Weka's own error rate. */
  static Scorecard ofClasses(TestCases cases) {
    double[][] distributions = cases.log().predicted();
    double[] chosen = Arrays.stream(distributions).mapToDouble(Utils::maxIndex).toArray();
    return asTested(Scorecard.ofClasses(cases.log().truths(), chosen, distributions), cases);
  }

  static Scorecard ofNumbers(TestCases cases) {
    return asTested(Scorecard.ofNumbers(cases.log().truths(), cases.log().predicted(0)), cases);
  }

  static Scorecard ofQuantiles(TestCases cases, List<Double> levels) {
    return asTested(
        Scorecard.ofQuantiles(cases.log().truths(), levels, cases.log().predicted()), cases);
  }

  private static Scorecard asTested(Scorecard card, TestCases cases) {
    Scorecard weighted = cases.log().weigh(card, Scorecard::withWeights);
    return cases.protocol().hasFolds() ? weighted.withFolds(cases.log().folds()) : weighted;
  }
}
