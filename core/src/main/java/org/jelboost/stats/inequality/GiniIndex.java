package org.jelboost.stats.inequality;

import java.util.Arrays;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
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
  private GiniIndex(EmpiricalLikelihood likelihood) {
    super(likelihood);
  }

  public static GiniIndex withDefaults() {
    return new GiniIndex(EmpiricalLikelihood.withDefaults());
  }

  @Override
  public GiniIndex withLikelihood(EmpiricalLikelihood likelihood) {
    return new GiniIndex(likelihood);
  }

  /** The index by jackknife empirical likelihood. */
  public Estimate of(double[] values) {
    return jackknifed(values).likelihood(likelihood()).range(0, 1).build();
  }

  /** The estimate ± z jackknife standard errors. */
  public Estimate normal(double[] values) {
    return jackknifed(values).normal(likelihood()).range(0, 1).build();
  }

  /**
   * The paper's likelihood weighted by depth. <b>It is not a confidence interval for the index</b>,
   * as it closes in on a smaller number. Depth is 1 − |Σ sgn(x − x′)| / n; the paper's shortcut 1 −
   * |2Fₙ − 1| disagrees with that definition and gives the largest value no weight.
   */
  public Estimate depthWeighted(double[] values) {
    return jackknifed(values).depthWeighted(likelihood(), 1).range(0, 1).build();
  }

  private static Jackknifed jackknifed(double[] values) {
    CompleteRows rows = CompleteRows.of(values);
    double[] x = rows.column(0);
    Checks.nonNegative("the least value", Arrays.stream(x).min().orElse(0));
    if (x.length < 2) {
      return Jackknifed.refused(rows, Double.NaN, Jackknifed.TOO_FEW_ROWS);
    }
    Checks.positive("the mean of the values", Vectors.mean(x, rows.counts()));
    double[] sums = Distances.euclidean(rows.columns(), rows.counts()).sums();
    return Jackknifed.ofRatio(
        rows, PairMeans.pseudoValues(sums, rows.counts()), Vectors.of(x.length, i -> 2 * x[i]));
  }
}
