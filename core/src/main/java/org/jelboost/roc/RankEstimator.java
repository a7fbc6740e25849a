package org.jelboost.roc;

import java.io.Serializable;
import org.jelboost.el.internal.Matrices;

/**
 * A measure of how one score ranks the classes; unless overridden, the positive one and the rest.
 */
interface RankEstimator extends Estimator, Serializable {
  /** The pseudo-values in a slice of a ranking, given the summaries of all below and above it. */
  StepValues jackknife(Ranking slice, double[] lower, double[] upper);

  /** The few numbers that the rest of a ranking needs to know of a slice. */
  double[] summary(Ranking slice);

  /** The summary of a slice without cases. */
  double[] emptySummary(int classes);

  /** The summary of two adjacent slices together. */
  default double[] join(double[] lower, double[] upper) {
    return sum(lower, upper);
  }

  static double[] sum(double[] one, double[] other) {
    return Matrices.step(one, 1, other);
  }

  default StepValues jackknife(Ranking whole) {
    double[] nothing = emptySummary(whole.classes());
    return jackknife(whole, nothing, nothing);
  }

  @Override
  default Strata strata(Scores scores) {
    return Strata.positiveAgainstRest(scores);
  }

  /** This measure for cases whose weights may not be counts. */
  default RankEstimator suiting(Cases cases) {
    return this;
  }

  /** The score of each case in a single run. */
  default double[] score(Scores scores) {
    return scores.run().scoreFor(scores.labels().indexOf(scores.positive()));
  }

  @Override
  default PseudoValues caseByCase(Strata strata) {
    return new RankedFolds(strata, this).caseByCase(this);
  }

  @Override
  default PseudoValues merged(Strata strata) {
    return new RankedFolds(strata, this).merged(this);
  }
}
