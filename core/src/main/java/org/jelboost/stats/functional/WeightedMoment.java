package org.jelboost.stats.functional;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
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

  private WeightedMoment(EmpiricalLikelihood likelihood) {
    super(likelihood);
  }

  public static WeightedMoment withDefaults() {
    return new WeightedMoment(EmpiricalLikelihood.withDefaults());
  }

  @Override
  public WeightedMoment withLikelihood(EmpiricalLikelihood likelihood) {
    return new WeightedMoment(likelihood);
  }

  /** The moment of an order from 0, which is the mean, to 100. */
  public Estimate of(double[] values, int order) {
    double draws = checked(order) + 1;
    Atoms atoms = new Atoms(values);
    return atoms.values.length == 0
        ? atoms.empty(likelihood())
        : atoms.likelihood(
            likelihood(),
            Functional.ofWeightedMoment(atoms.values, order),
            atoms.values[0] / draws,
            0,
            atoms.span() / draws);
  }

  /**
   * The likelihood for Σ p x Fʳ, which the paper's Remark A2 sets aside. Without ties its estimate
   * is {@link Estimator#PLAIN}. It depends on the data's origin, so prefer {@link #of}.
   */
  public Estimate plain(double[] values, int order) {
    if (checked(order) == 0) {
      return of(values, 0);
    }
    Atoms atoms = new Atoms(values);
    DoubleBinaryOperator g = (x, f) -> x * Math.pow(f, order);
    DoubleBinaryOperator slope = (x, f) -> order * x * Math.pow(f, order - 1);
    return atoms.values.length == 0
        ? atoms.empty(likelihood())
        : atoms.likelihood(likelihood(), Functional.ofIntegrand(atoms.values, g, slope, 1));
  }

  /** {@link Estimator#PLAIN} ± z standard errors, which the paper compares with. */
  public Estimate normal(double[] values, int order) {
    Atoms atoms = new Atoms(values);
    if (atoms.sorted.length < 2) {
      return of(values, order);
    }
    double value = Estimator.PLAIN.of(values, order);
    double[] influence =
        new Reweighting(Functional.ofWeightedMoment(atoms.values, order), atoms.counts).influence();
    return atoms.describe(
        likelihood().normal("normal", value, atoms.standardError(influence)).toBuilder());
  }

  /**
   * The Gini index 2β₁/β₀ − 1, which is also Shen's (2016). Negative values are refused, and so are
   * values that are all 0.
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

  private static int checked(int order) {
    return Checks.between("the order", order, 0, HIGHEST_ORDER);
  }
}
