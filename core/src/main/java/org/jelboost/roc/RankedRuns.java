package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;
import org.jelboost.roc.PseudoValues.Centre;
import org.jelboost.roc.PseudoValues.OfClass;

/**
 * Scores sorted once within each fold of each run, ready for any number of measures.
 *
 * <p>A run's estimate is the mean over its folds, and a case's pseudo-value comes from its own
 * fold. Over several runs both are averaged, so the number of cases stays what it is.
 */
final class RankedRuns {
  private final Strata strata;
  private final List<double[]> scores = new ArrayList<>();
  private final List<List<Ranking>> rankings = new ArrayList<>();

  private RankedRuns(Strata strata) {
    this.strata = strata;
  }

  /** Ranks by the score that {@code estimator} reads. */
  static RankedRuns of(Strata strata, RankEstimator estimator) {
    RankedRuns ranked = new RankedRuns(strata);
    List<Run> runs = strata.scores().runs();
    for (int run = 0; run < runs.size(); run++) {
      Checks.notInterrupted();
      double[] score = estimator.score(strata.scores(), runs.get(run));
      ranked.scores.add(score);
      ranked.rankings.add(strata.layouts().get(run).rank(score));
    }
    return ranked;
  }

  /** The ranking of every fold of every run. */
  List<Ranking> rankings() {
    return rankings.stream().flatMap(List::stream).toList();
  }

  PseudoValues merged(RankEstimator estimator) {
    if (rankings.size() > 1) {
      return caseByCase(estimator);
    }
    List<StepValues> folds = jackknife(0, estimator);
    return pseudoValues(
        folds, IntStream.range(0, strata.count()).mapToObj(t -> stepByStep(folds, t)).toList());
  }

  PseudoValues caseByCase(RankEstimator estimator) {
    PseudoValues mean = caseByCase(0, estimator);
    for (int run = 1; run < rankings.size(); run++) {
      double share = 1.0 / (run + 1);
      mean = mean.combine(1 - share, caseByCase(run, estimator), share);
    }
    return mean;
  }

  private PseudoValues caseByCase(int run, RankEstimator estimator) {
    List<StepValues> folds = jackknife(run, estimator);
    FoldLayout layout = strata.layouts().get(run);
    double[] score = scores.get(run);
    Range[] phantoms = new Range[strata.count()];
    Arrays.setAll(phantoms, t -> phantoms(folds, t));
    List<OfClass> classes =
        strata.caseByCase(
            i -> {
              StepValues fold = folds.get(layout.foldOf(i));
              return fold.value(strata.cases().classOf(i), fold.ranking().stepOf(score[i]));
            },
            phantoms);
    return pseudoValues(folds, classes);
  }

  private List<StepValues> jackknife(int run, RankEstimator estimator) {
    Checks.notInterrupted();
    return rankings.get(run).stream().map(estimator::jackknife).toList();
  }

  private PseudoValues pseudoValues(List<StepValues> folds, List<OfClass> classes) {
    boolean constant = rankings().stream().allMatch(ranking -> ranking.steps() == 1);
    return new PseudoValues(
        folds.stream().mapToDouble(StepValues::estimate).average().orElseThrow(),
        classes,
        folds.size() > 1 ? Centre.CLASS_MEAN : Centre.BY_METHOD,
        constant ? List.of("the scores are constant, so they rank nothing") : List.of());
  }

  private static OfClass stepByStep(List<StepValues> folds, int t) {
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
