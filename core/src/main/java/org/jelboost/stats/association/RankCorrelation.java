package org.jelboost.stats.association;

import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.RowWeights;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.Sampling;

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

  /**
   * As {@link #of(double[], double[])}, where a row of whole-number weight k counts as k rows. If
   * any weight is fractional they are all sampling weights, and the result says so.
   */
  public Estimate of(double[] x, double[] y, double[] weights) {
    Sampling sampling = new Sampling(StudyDesign.INDEPENDENT, RowWeights.areWhole(weights));
    CompleteRows rows = CompleteRows.sampled(sampling, sampling.counts(weights), x, y);
    return of(sampling.areCounts() ? rows : rows.withWarning(RowWeights.FRACTIONAL));
  }

  /**
   * The correlation of two numeric columns of a table, under its weights and its design. Kendall's
   * tau then leaves out the pairs of rows that are of one group.
   */
  public Estimate of(Table table, String x, String y) {
    Sampling sampling = Sampling.of(table);
    return of(
        CompleteRows.sampled(
            sampling, sampling.counts(table.weights()), numbers(table, x), numbers(table, y)));
  }

  private static double[] numbers(Table table, String name) {
    if (table.column(name).isNominal()) {
      throw new InvalidInputException(
          "column '" + name + "' holds labels, but a rank correlation needs numbers");
    }
    return table.cells(name).toArray();
  }

  private Estimate of(CompleteRows rows) {
    return coefficient.apply(rows).likelihood(likelihood()).range(-1, 1).build();
  }
}
