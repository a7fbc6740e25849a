package org.jelboost.stats.copula;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.Results;

/**
 * Jackknife empirical likelihood for the t-copula of two columns, after Peng and Wang. Only ranks
 * are used. The correlation is ρ = sin(πτ/2) for Kendall's tau-a, and the degrees of freedom ν
 * maximise the pseudo-likelihood at that ρ.
 *
 * <p>The paper prints 1 + 2λZ for 1 + λZ in its likelihood ratios, and does not print the score.
 * Ours includes the derivatives of the t quantiles in ν.
 *
 * <p>Rows must be independent, and those with a missing value are left out with a warning. ρ takes
 * O(n log n) time and all else O(n²). Tests are read by {@link Estimate#pValue()}.
 */
public final class TCopula extends StatisticalMethod<TCopula> {
  private static final double MANY_TIES = 0.1;

  private TCopula(EmpiricalLikelihood likelihood) {
    super(likelihood, TCopula::new);
  }

  /** Intervals at level 0.95. */
  public static TCopula withDefaults() {
    return new TCopula(EmpiricalLikelihood.withDefaults());
  }

  /** The correlation ρ. */
  public Estimate correlation(double[] x, double[] y) {
    return infer(
        x,
        y,
        scores ->
            likelihood().of(Equation.ofPseudoValues(scores.pseudoValuesOf(rho -> rho))).toBuilder()
                .value(scores.rho())
                .range(-1, 1));
  }

  /**
   * The degrees of freedom ν, searched for from 0.5 to 200. The estimate is +∞, the Gaussian
   * copula, if the likelihood still rises at 200. The interval spans all accepted values, and is
   * open at an end of the search that is accepted. Both are ordinary outcomes.
   */
  public Estimate degreesOfFreedom(double[] x, double[] y) {
    return inferWithDensity(
        x, y, scores -> new DegreesSearch(scores, likelihood()).degreesOfFreedom());
  }

  /** The tail dependence Λ = 2T(−√((ν + 1)(1 − ρ)/(1 + ρ))), with T Student's on ν + 1 degrees. */
  public Estimate tailDependence(double[] x, double[] y) {
    return inferWithDensity(
        x, y, scores -> new DegreesSearch(scores, likelihood()).tailDependence());
  }

  /** The test of ν, which costs far less than its interval. */
  public Estimate testDegreesOfFreedom(double[] x, double[] y, double nu) {
    DegreesSearch.check(nu);
    return inferWithDensity(
        x, y, scores -> Jackknifed.testMeans(likelihood(), scores.scorePseudoValues(nu)));
  }

  /** The joint test of ν and ρ. */
  public Estimate testWithCorrelation(double[] x, double[] y, double nu, double rho) {
    Checks.require(Math.abs(rho) <= 1, "the correlation", rho, "from -1 to 1");
    return jointTest(x, y, nu, estimate -> estimate - rho);
  }

  /** The joint test of ν and Λ. */
  public Estimate testWithTailDependence(double[] x, double[] y, double nu, double lambda) {
    Checks.require(lambda >= 0 && lambda <= 1, "the tail dependence", lambda, "from 0 to 1");
    return jointTest(x, y, nu, rho -> CopulaScores.tailDependence(rho, nu) - lambda);
  }

  private Estimate jointTest(double[] x, double[] y, double nu, DoubleUnaryOperator ofRho) {
    DegreesSearch.check(nu);
    return inferWithDensity(
        x,
        y,
        scores ->
            Jackknifed.testMeans(
                likelihood(), scores.scorePseudoValues(nu), scores.pseudoValuesOf(ofRho)));
  }

  private Estimate inferWithDensity(
      double[] x, double[] y, Function<CopulaScores, EstimateBuilder> inference) {
    String reason =
        "the ranks agree perfectly, or do without one row, so the copula has no density";
    return infer(
        x,
        y,
        scores ->
            scores.hasDensity()
                ? inference.apply(scores)
                : Results.undefined(likelihood(), reason));
  }

  private Estimate infer(
      double[] x, double[] y, Function<CopulaScores, EstimateBuilder> inference) {
    CompleteRows rows = CompleteRows.of(x, y);
    String refusal = Correlations.kendall(rows).refusal();
    if (!refusal.isEmpty()) {
      return rows.describe(Results.undefined(likelihood(), refusal)).build();
    }
    CopulaScores scores = new CopulaScores(rows.column(0), rows.column(1));
    EstimateBuilder result = rows.describe(inference.apply(scores));
    if (scores.tiedShare() > MANY_TIES) {
      result.warning(
          "many values are tied, but the copula assumes none; ties pull the correlation to 0");
    }
    return result.build();
  }
}
