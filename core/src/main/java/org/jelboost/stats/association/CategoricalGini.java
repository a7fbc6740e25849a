package org.jelboost.stats.association;

import java.util.Arrays;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.GiniMethod;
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

  private final GiniMethod method;

  private CategoricalGini(EmpiricalLikelihood likelihood, GiniMethod method) {
    super(likelihood, other -> new CategoricalGini(other, method));
    this.method = method;
  }

  /** Jackknife empirical likelihood. */
  public static CategoricalGini withDefaults() {
    return new CategoricalGini(EmpiricalLikelihood.withDefaults(), GiniMethod.JEL);
  }

  /** Sets how the interval is found. */
  public CategoricalGini withMethod(GiniMethod other) {
    return new CategoricalGini(likelihood(), other);
  }

  /** The correlation. The theory of its interval needs it to be above 0. */
  public Estimate of(int[] classes, double[]... features) {
    return Jackknifed.warnedNearZero(
        jackknifed(classes, features)
            .by(method, likelihood(), features.length)
            .range(Double.NEGATIVE_INFINITY, 1)
            .build());
  }

  private static Jackknifed jackknifed(int[] classes, double[][] features) {
    Checks.atLeast("the number of features", features.length, 1);
    double[][] columns = Arrays.copyOf(features, features.length + 1);
    columns[features.length] =
        Arrays.stream(classes).mapToDouble(label -> label < 0 ? Double.NaN : label).toArray();
    return ClassGini.ofNumbers(CompleteRows.of(columns));
  }
}
