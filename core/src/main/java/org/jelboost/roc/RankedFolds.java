package org.jelboost.roc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;
import org.jelboost.roc.PseudoValues.Centre;
import org.jelboost.roc.PseudoValues.OfClass;

/**
 * One run's scores, sorted once within each fold and ready for any number of measures. An estimate
 * is the mean over the folds, and a case's pseudo-value comes from its own fold.
 */
final class RankedFolds {
  private final Strata strata;
  private final double[] scores;
  private final List<Ranking> rankings;

  /** Ranks by the score that {@code estimator} reads. */
  RankedFolds(Strata strata, RankEstimator estimator) {
    this.strata = strata;
    this.scores = estimator.score(strata.scores());
    this.rankings = strata.layout().rank(scores);
  }

  List<Ranking> rankings() {
    return rankings;
  }

  PseudoValues merged(RankEstimator estimator) {
    List<StepValues> folds = jackknife(estimator);
    return pseudoValues(
        folds, IntStream.range(0, strata.count()).mapToObj(t -> stepByStep(folds, t)).toList());
  }

  PseudoValues caseByCase(RankEstimator estimator) {
    List<StepValues> folds = jackknife(estimator);
    Range[] phantoms = new Range[strata.count()];
    Arrays.setAll(phantoms, t -> phantoms(folds, t));
    return pseudoValues(folds, strata.caseByCase(i -> valueOfCase(folds, i), phantoms));
  }

  private double valueOfCase(List<StepValues> folds, int index) {
    StepValues fold = folds.get(strata.layout().foldOf(index));
    return fold.value(strata.cases().classOf(index), fold.ranking().stepOf(scores[index]));
  }

  private List<StepValues> jackknife(RankEstimator estimator) {
    Checks.notInterrupted();
    return rankings.stream().map(estimator.suiting(strata.cases())::jackknife).toList();
  }

  private PseudoValues pseudoValues(List<StepValues> folds, List<OfClass> classes) {
    boolean constant = rankings.stream().allMatch(ranking -> ranking.steps() == 1);
    return new PseudoValues(
        folds.stream().mapToDouble(StepValues::estimate).average().orElseThrow(),
        classes,
        folds.size() > 1 ? Centre.CLASS_MEAN : Centre.BY_METHOD,
        warnings(constant));
  }

  static List<String> warnings(boolean constant) {
    return constant ? List.of("the scores are constant, so they rank nothing") : List.of();
  }

  static OfClass stepByStep(List<StepValues> folds, int t) {
    int terms = folds.stream().mapToInt(fold -> stepsWith(fold.ranking(), t)).sum();
    double[] values = new double[terms];
    double[] counts = new double[terms];
    int term = 0;
    for (StepValues fold : folds) {
      // A step without the class is written and then overwritten, which spares a branch.
      for (int step = 0; step < fold.ranking().steps() && term < terms; step++) {
        values[term] = fold.value(t, step);
        counts[term] = fold.ranking().at(t, step);
        term += counts[term] > 0 ? 1 : 0;
      }
    }
    return new OfClass(values, counts, phantoms(folds, t));
  }

  private static int stepsWith(Ranking ranking, int t) {
    int count = 0;
    for (int step = 0; step < ranking.steps(); step++) {
      count += ranking.at(t, step) > 0 ? 1 : 0;
    }
    return count;
  }

  private static Range phantoms(List<StepValues> folds, int t) {
    return folds.stream().map(fold -> fold.phantoms(t)).reduce(Range::span).orElseThrow();
  }
}
