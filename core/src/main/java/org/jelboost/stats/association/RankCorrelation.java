package org.jelboost.stats.association;

import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Jackknifed;

/**
 * Spearman's rho or Kendall's tau, with the jackknife empirical likelihood of Wang and Peng (2011),
 * in O(n log n) time. The χ² limit holds at 0 too, so {@code pValue(0)} tests for a monotone
 * relation.
 *
 * <p>The paper assumes that there are no ties, and its ranks fail on them: two independent fair
 * coins would score 0.75. Here tied values share their average rank.
 */
public final class RankCorrelation extends LikelihoodMethod<RankCorrelation> {
  private final Function<CompleteRows, Jackknifed> coefficient;

  private RankCorrelation(
      EmpiricalLikelihood likelihood, Function<CompleteRows, Jackknifed> coefficient) {
    super(likelihood, other -> new RankCorrelation(other, coefficient));
    this.coefficient = coefficient;
  }

  /** Spearman's rho: Pearson's correlation of the ranks. */
  public static RankCorrelation spearman() {
    return new RankCorrelation(EmpiricalLikelihood.withDefaults(), Correlations::spearman);
  }

  /** The paper's rho, (12/n) Σ (Fₙ(x) − ½)(Gₙ(y) − ½), which does not make up for ties. */
  public static RankCorrelation spearmanAsPublished() {
    return new RankCorrelation(
        EmpiricalLikelihood.withDefaults(), Correlations::spearmanAsPublished);
  }

  /** Kendall's tau-a: the mean of sgn(x − x′) sgn(y − y′) over all pairs. Ties pull it to 0. */
  public static RankCorrelation kendall() {
    return new RankCorrelation(EmpiricalLikelihood.withDefaults(), Correlations::kendall);
  }

  /** The correlation of two columns of equal length. It is undefined if one is constant. */
  public Estimate of(double[] x, double[] y) {
    return of(CompleteRows.of(x, y));
  }

  /** As {@link #of(double[], double[])}, where a row of whole-number weight k counts as k rows. */
  public Estimate of(double[] x, double[] y, double[] weights) {
    return of(CompleteRows.counted(Checks.wholeWeights(weights), x, y));
  }

  private Estimate of(CompleteRows rows) {
    return coefficient.apply(rows).likelihood(likelihood()).range(-1, 1).build();
  }
}
