package org.jelboost.stats.inequality;

import java.util.Arrays;
import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Distances;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.PairMeans;
import org.jelboost.stats.internal.Vectors;

/**
 * The Gini index E|X − X′| / (2 EX), after Sang, Dang and Zhao (2020), in O(n log n) time. It is 0
 * if all values are equal and 1 if one holds the whole total. Negative values are refused, and so
 * are values that are all 0.
 */
public final class GiniIndex extends LikelihoodMethod<GiniIndex> {

  private final GiniMethod method;

  private GiniIndex(EmpiricalLikelihood likelihood, GiniMethod method) {
    super(likelihood, other -> new GiniIndex(other, method));
    this.method = method;
  }

  /** Jackknife empirical likelihood. */
  public static GiniIndex withDefaults() {
    return new GiniIndex(EmpiricalLikelihood.withDefaults(), GiniMethod.JEL);
  }

  /** Sets how the interval is found. */
  public GiniIndex withMethod(GiniMethod other) {
    return new GiniIndex(likelihood(), other);
  }

  /** The index. */
  public Estimate of(double[] values) {
    CompleteRows rows = CompleteRows.of(values);
    Checks.nonNegative("the least value", Arrays.stream(rows.column(0)).min().orElse(0));
    return interval(rows, GiniIndex::index).range(0, 1).build();
  }

  /**
   * Gini's mean difference E|X − X′|, the index's numerator, of values of any sign. Taking it by
   * the jackknife is ours: the estimate is unbiased, and nothing is iterated.
   */
  public Estimate meanDifference(double[] values) {
    return interval(CompleteRows.of(values), GiniIndex::difference)
        .range(0, Double.POSITIVE_INFINITY)
        .build();
  }

  private EstimateBuilder interval(CompleteRows rows, Function<CompleteRows, Jackknifed> of) {
    Jackknifed statistic =
        rows.size() < 2
            ? Jackknifed.refused(rows, Double.NaN, Jackknifed.TOO_FEW_ROWS)
            : of.apply(rows);
    return statistic.warnIfSmallOrSkewed(statistic.by(method, likelihood(), 1));
  }

  private static Jackknifed index(CompleteRows rows) {
    double[] x = rows.column(0);
    Checks.positive("the mean of the values", Vectors.mean(x, rows.counts()));
    return Jackknifed.ofRatio(rows, differences(rows), Vectors.of(x.length, i -> 2 * x[i]));
  }

  private static Jackknifed difference(CompleteRows rows) {
    double[] pseudoValues = differences(rows);
    return Jackknifed.of(rows, Vectors.mean(pseudoValues, rows.counts()), pseudoValues);
  }

  private static double[] differences(CompleteRows rows) {
    return PairMeans.pseudoValues(
        Distances.euclidean(rows.columns(), rows.counts()).sums(), rows.counts());
  }
}
