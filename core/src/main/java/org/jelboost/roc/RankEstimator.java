package org.jelboost.roc;

/**
 * A measure of how one score ranks the classes; unless overridden, the positive one and the rest.
 */
interface RankEstimator extends Estimator {
  StepValues jackknife(Ranking ranking);

  @Override
  default Strata strata(Scores scores) {
    return Strata.positiveAgainstRest(scores);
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
