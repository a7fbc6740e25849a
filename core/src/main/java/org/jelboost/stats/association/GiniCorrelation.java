package org.jelboost.stats.association;

import java.util.function.Supplier;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Jackknifed;

/**
 * The Gini correlation γ(X, Y) = cov(X, G(Y)) / cov(X, F(X)), where F and G are the distribution
 * functions, after Sang, Dang and Zhao (2020). It takes the values of X and the ranks of Y, so γ(Y,
 * X) differs. γ(actual, predicted) is the "normalised Gini" score of a regression.
 *
 * <p>It takes O(n log n) time. A pair tied in Y adds 0, so the order of the rows does not matter;
 * the paper's real-data figures break ties by that order.
 */
public final class GiniCorrelation extends LikelihoodMethod<GiniCorrelation> {

  private final GiniMethod method;

  private GiniCorrelation(EmpiricalLikelihood likelihood, GiniMethod method) {
    super(likelihood, other -> new GiniCorrelation(other, method));
    this.method = method;
  }

  /** Jackknife empirical likelihood. */
  public static GiniCorrelation withDefaults() {
    return new GiniCorrelation(EmpiricalLikelihood.withDefaults(), GiniMethod.JEL);
  }

  /** Sets how the interval is found. */
  public GiniCorrelation withMethod(GiniMethod other) {
    return new GiniCorrelation(likelihood(), other);
  }

  /** γ(X, Y), which is undefined if x is constant. */
  public Estimate of(double[] x, double[] y) {
    return jackknifed(x, y).by(method, likelihood(), 2).range(-1, 1).build();
  }

  /**
   * The joint test that γ(X, Y) and γ(Y, X) have these values, read by {@link Estimate#pValue()}.
   * It is always by jackknife empirical likelihood.
   */
  public Estimate test(double[] x, double[] y, double xWithY, double yWithX) {
    Checks.require(Math.abs(xWithY) <= 1, "the first correlation", xWithY, "from -1 to 1");
    Checks.require(Math.abs(yWithX) <= 1, "the second correlation", yWithX, "from -1 to 1");
    Jackknifed first = jackknifed(x, y);
    Jackknifed second = jackknifed(y, x);
    Supplier<Estimate> test =
        () ->
            Jackknifed.testMeans(likelihood(), first.valuesAt(xWithY), second.valuesAt(yWithX))
                .build();
    return (first.refusal().isEmpty() ? second : first)
        .result(likelihood(), test)
        .value(Double.NaN)
        .build();
  }

  private static Jackknifed jackknifed(double[] x, double[] y) {
    return Correlations.gini(CompleteRows.of(x, y));
  }
}
