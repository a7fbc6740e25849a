package org.jelboost.stats.association;

import java.util.Arrays;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.ClassGini;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Jackknifed;

/**
 * The categorical Gini correlation between numeric features and a class, after Hewage and Sang
 * (2023): 1 − Σ pₖΔₖ / Δ, where Δ is the mean distance between two rows and Δₖ the same within
 * class k. It is 0 only if all classes share one distribution, so it sees spread and shape as well
 * as location. Near 0 the estimate and its limits can be negative, and they are not clipped.
 *
 * <p>The class shares pₖ are computed again when a row is deleted. The paper's appendix holds them
 * fixed, which gives far too wide an interval and does not match its own tables.
 *
 * <p>One feature takes O(n log n) time. A group of d takes O(n²d); standardise its columns first.
 * Classes are any numbers from 0, and a negative one is missing. Classes of fewer than three rows
 * are left out with a warning.
 */
public final class CategoricalGini extends LikelihoodMethod<CategoricalGini> {
  private CategoricalGini(EmpiricalLikelihood likelihood) {
    super(likelihood);
  }

  public static CategoricalGini withDefaults() {
    return new CategoricalGini(EmpiricalLikelihood.withDefaults());
  }

  @Override
  public CategoricalGini withLikelihood(EmpiricalLikelihood likelihood) {
    return new CategoricalGini(likelihood);
  }

  /** The correlation by jackknife empirical likelihood, whose χ² limit needs it to be above 0. */
  public Estimate of(int[] classes, double[]... features) {
    return Jackknifed.warnedNearZero(
        finish(jackknifed(classes, features).likelihood(likelihood())));
  }

  /** The estimate ± z jackknife standard errors. */
  public Estimate normal(int[] classes, double[]... features) {
    return Jackknifed.warnedNearZero(finish(jackknifed(classes, features).normal(likelihood())));
  }

  /**
   * The likelihood weighted by spatial depth in the features. <b>It is not a confidence interval
   * for the correlation</b>; see {@link GiniCorrelation#depthWeighted}.
   */
  public Estimate depthWeighted(int[] classes, double[]... features) {
    return finish(jackknifed(classes, features).depthWeighted(likelihood(), features.length));
  }

  private static Jackknifed jackknifed(int[] classes, double[][] features) {
    Checks.atLeast("the number of features", features.length, 1);
    double[][] columns = Arrays.copyOf(features, features.length + 1);
    columns[features.length] =
        Arrays.stream(classes).mapToDouble(label -> label < 0 ? Double.NaN : label).toArray();
    return ClassGini.ofNumbers(CompleteRows.of(columns));
  }

  private static Estimate finish(EstimateBuilder result) {
    return result.range(Double.NEGATIVE_INFINITY, 1).build();
  }
}
