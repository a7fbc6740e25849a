package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;

/**
 * Each fold's model leans away from the instances that it was not given. For a model that learns
 * little else, that makes some measures of the pooled folds confidently worse than chance.
 */
final class FoldLeaning {
  static final String CONSTANT = "the predictions do not vary within a fold";

  private FoldLeaning() {}

  /** The pooled estimate, with an interval that allows for the leaning or with none. */
  static Estimate allowedFor(TestCases cases, Measure measure, Estimate pooled) {
    boolean leavesOneOut = cases.protocol() == Protocol.LEAVE_ONE_OUT;
    if (measure.equals(Measure.ERROR) && leavesOneOut && pooled.lower() > worstGuess(cases.log())) {
      return TestCases.withoutInterval(
          pooled, "leave-one-out makes this worse than any guess; use 10 folds");
    }
    if (!measure.equals(Measure.RANK_CORRELATION)) {
      return pooled;
    }
    return leavesOneOut
        ? Report.undefined("leave-one-out has no two instances in a fold to rank; use 10 folds")
        : rankCorrelation(cases, pooled);
  }

  /** The error rate of always naming the rarest class. */
  private static double worstGuess(CaseLog log) {
    double[] truths = log.truths();
    double[] weights = log.weights();
    Map<Double, Double> classWeights = new HashMap<>();
    for (int row = 0; row < truths.length; row++) {
      classWeights.merge(truths[row], weights[row], Double::sum);
    }
    double rarest = classWeights.values().stream().min(Double::compare).orElse(0.0);
    return 1 - rarest / Arrays.stream(weights).sum();
  }

  /**
   * Pooling pulls a weak correlation down, and ranking within small folds pulls a strong one down,
   * so the interval spans those of both.
   */
  private static Estimate rankCorrelation(TestCases cases, Estimate pooled) {
    CaseLog log = cases.log();
    int[] folds = cases.protocol().hasFolds() ? log.folds() : new int[log.size()];
    if (!cases.protocol().hasFolds() && !Double.isNaN(pooled.value())) {
      return pooled;
    }
    double[] predicted = ranksWithin(folds, log.predicted(0));
    if (predicted.length > 1 && Arrays.stream(predicted).allMatch(rank -> rank == 0)) {
      return Report.undefined(CONSTANT);
    }
    Estimate within =
        log.weigh(
                Scorecard.ofNumbers(ranksWithin(folds, log.truths()), predicted),
                Scorecard::withWeights)
            .withFolds(folds)
            .withLevel(pooled.level())
            .estimate(Measure.RANK_CORRELATION);
    return pooled.status() == Status.OK && within.status() == Status.OK
        ? pooled.toBuilder()
            .interval(
                Math.min(pooled.lower(), within.lower()), Math.max(pooled.upper(), within.upper()))
            .build()
        : pooled;
  }

  /** Each value's rank in its fold, centred and scaled to lie between −1 and 1. */
  private static double[] ranksWithin(int[] folds, double[] values) {
    double[] ranks = new double[values.length];
    for (List<Integer> rows :
        IntStream.range(0, folds.length)
            .boxed()
            .collect(Collectors.groupingBy(row -> folds[row]))
            .values()) {
      double[] signs = Ranks.of(rows.stream().mapToDouble(row -> values[row]).toArray()).signSums();
      for (int i = 0; i < signs.length; i++) {
        ranks[rows.get(i)] = signs[i] / signs.length;
      }
    }
    return ranks;
  }
}
