package org.jelboost.stats.functional;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.Vectors;

/**
 * The probability weighted moment βᵣ = E[X F(X)ʳ], after Vexler, Zou and Hutson. (r + 1)βᵣ is the
 * expected greatest of r + 1 values, so it must lie strictly inside the data's range.
 *
 * <p>The tests reject too often on small skewed samples, and their results say so.
 */
public final class WeightedMoment extends LikelihoodMethod<WeightedMoment> {
  private static final int HIGHEST_ORDER = 100;

  /** An estimate Σ cᵢxᵢ from the values in rising order, i = 1 to n. */
  public enum Estimator {
    /** c = ((i/n)ʳ⁺¹ − ((i − 1)/n)ʳ⁺¹)/(r + 1), at which the likelihood is greatest. */
    INTEGRATED,
    /** c = Π (i − l)/(n − l) over l = 1 to r, divided by n. It needs n > r. */
    UNBIASED,
    /** c = (i/n)ʳ/n. */
    PLAIN,
    /** c = ((i − 0.35)/n)ʳ/n. */
    PLOTTING_POSITION;

    /** The estimate of the moment of this order; NaN if there are too few values. */
    public double of(double[] values, int order) {
      checked(order);
      double[] x = new Atoms(values).sorted;
      return x.length <= (this == UNBIASED ? order : 0)
          ? Double.NaN
          : Vectors.sum(x.length, i -> weight(i + 1, x.length, order) * x[i]);
    }

    private double weight(double i, double n, int r) {
      return switch (this) {
        case INTEGRATED -> (Math.pow(i / n, r + 1) - Math.pow((i - 1) / n, r + 1)) / (r + 1);
        case UNBIASED ->
            IntStream.rangeClosed(1, r)
                .mapToDouble(l -> (i - l) / (n - l))
                .reduce(1 / n, (product, factor) -> product * factor);
        case PLAIN -> Math.pow(i / n, r) / n;
        case PLOTTING_POSITION -> Math.pow((i - 0.35) / n, r) / n;
      };
    }
  }

  /** How the interval of a moment is found. */
  public enum Method {
    /** The empirical likelihood, about {@link Estimator#INTEGRATED}. */
    EL,
    /**
     * The likelihood for Σ p x Fʳ, which the paper's Remark A2 sets aside. Without ties its
     * estimate is {@link Estimator#PLAIN}. It depends on the data's origin.
     */
    PLAIN_EL,
    /** {@link Estimator#PLAIN} ± z standard errors, which the paper compares with. */
    NORMAL
  }

  private final Method method;

  private WeightedMoment(EmpiricalLikelihood likelihood, Method method) {
    super(likelihood, other -> new WeightedMoment(other, method));
    this.method = method;
  }

  /** The empirical likelihood of the paper. */
  public static WeightedMoment withDefaults() {
    return new WeightedMoment(EmpiricalLikelihood.withDefaults(), Method.EL);
  }

  /** Sets how the interval is found. */
  public WeightedMoment withMethod(Method other) {
    return new WeightedMoment(likelihood(), other);
  }

  /** The moment of an order from 0, which is the mean, to 100. */
  public Estimate of(double[] values, int order) {
    checked(order);
    Atoms atoms = new Atoms(values);
    if (atoms.values.length == 0) {
      return atoms.empty(likelihood());
    }
    return switch (method) {
      case EL -> integrated(atoms, order);
      case PLAIN_EL -> order == 0 ? integrated(atoms, 0) : plain(atoms, order);
      case NORMAL -> atoms.sorted.length < 2 ? integrated(atoms, order) : normal(atoms, order);
    };
  }

  /**
   * The Gini index 2β₁/β₀ − 1, which is also Shen's (2016), always by {@link Method#EL}. Negative
   * values are refused, and so are values that are all 0.
   */
  public Estimate giniIndex(double[] values) {
    Atoms atoms = new Atoms(values);
    double[] x = atoms.values;
    if (x.length == 0) {
      return atoms.empty(likelihood());
    }
    double low = Math.sqrt(Checks.nonNegative("the least value", x[0]));
    double high = Math.sqrt(Checks.positive("the greatest value", x[x.length - 1]));
    return atoms.likelihood(
        likelihood(), Functional.ofGiniIndex(x), 0, 0, (high - low) / (high + low));
  }

  private Estimate integrated(Atoms atoms, int order) {
    double draws = order + 1;
    return atoms.likelihood(
        likelihood(),
        Functional.ofWeightedMoment(atoms.values, order),
        atoms.values[0] / draws,
        0,
        atoms.span() / draws);
  }

  private Estimate plain(Atoms atoms, int order) {
    DoubleBinaryOperator g = (x, f) -> x * Math.pow(f, order);
    DoubleBinaryOperator slope = (x, f) -> order * x * Math.pow(f, order - 1);
    return atoms.likelihood(likelihood(), Functional.ofIntegrand(atoms.values, g, slope, 1));
  }

  private Estimate normal(Atoms atoms, int order) {
    double value = Estimator.PLAIN.of(atoms.sorted, order);
    double[] influence =
        new Reweighting(Functional.ofWeightedMoment(atoms.values, order), atoms.counts).influence();
    Estimate found = likelihood().normal("normal", value, atoms.standardError(influence));
    return atoms.describe(Results.warnIfSmallOrSkewed(found.toBuilder(), influence, atoms.counts));
  }

  private static int checked(int order) {
    return Checks.between("the order", order, 0, HIGHEST_ORDER);
  }
}
