package org.jelboost.el;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.CressieRead;
import org.jelboost.el.internal.ExponentialFamily;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How to measure the reweighting p of n values z that brings their mean to 0. All measures share
 * the limit χ², and differ in small samples.
 */
public final class Discrepancy implements Serializable {
  private static final long serialVersionUID = 1;

  /** −2 Σ log(np), the Cressie-Read member −1. The default. */
  public static final Discrepancy LIKELIHOOD = new Discrepancy("el", CressieRead.LIKELIHOOD);

  /** The Cressie-Read member −½. */
  public static final Discrepancy HELLINGER = new Discrepancy("hellinger", CressieRead.of(-0.5));

  /** 2 Σ np log(np), the Cressie-Read member 0. */
  public static final Discrepancy EXPONENTIAL_TILTING =
      new Discrepancy("exponential tilting", CressieRead.of(0));

  /** The Cressie-Read member 1 with negative p allowed: n z̄′Σ⁻¹z̄, finite outside the hull too. */
  public static final Discrepancy EUCLIDEAN = new Discrepancy("euclidean", CressieRead.EUCLIDEAN);

  /** Corcoran's (2000) Wald statistic C_E = Σ (λz/(1 + λz))², for one equation. */
  public static final Discrepancy LIKELIHOOD_SANDWICH =
      new Discrepancy("el sandwich", ExponentialFamily::likelihoodSandwich, List.of());

  private static final String FALLS_AGAIN =
      "this statistic can fall again beyond the limits, where its p-values are not to be trusted";

  /**
   * Corcoran's (2000) Wald statistic C₁ = η²(Σ pz²)²/Σ p²z² with p ∝ exp(ηz), for one equation. It
   * covers best in very small samples. Each limit is its first crossing.
   */
  public static final Discrepancy TILTED_SANDWICH =
      new Discrepancy(
          "tilted sandwich", z -> ExponentialFamily.sandwich(z, 1), List.of(FALLS_AGAIN));

  /**
   * Corcoran's (2000) C₂, read as (Σᵣ ηᵣ Σ pzʳ⁺¹)²/Σ p²z² with the weights of order 2.
   * Experimental: the paper's definition is ambiguous, and this reading does not give its coverage.
   */
  public static final Discrepancy QUADRATIC_SANDWICH =
      new Discrepancy(
          "quadratic sandwich",
          z -> ExponentialFamily.sandwich(z, 2),
          List.of(FALLS_AGAIN, "this statistic is experimental: it misses its published coverage"));

  private interface Statistic extends ToDoubleFunction<Values>, Serializable {}

  private final String name;
  private final @Nullable CressieRead member;
  private final Statistic statistic;
  private final List<String> warnings;

  private Discrepancy(String name, CressieRead member) {
    this.name = name;
    this.member = member;
    this.statistic = member::statistic;
    this.warnings = List.of();
  }

  private Discrepancy(String name, Statistic statistic, List<String> warnings) {
    this.name = name;
    this.member = null;
    this.statistic = statistic;
    this.warnings = warnings;
  }

  /**
   * 2 Σ ((np)^(γ + 1) − 1)/(γ(γ + 1)) over p ≥ 0, as in Liu, Chen and Li (2014). Bravo's (2004)
   * index is −1 − γ.
   *
   * @param gamma from −5 to 5
   */
  public static Discrepancy cressieRead(double gamma) {
    Checks.require(Math.abs(gamma) <= 5, "gamma", gamma, "from -5 to 5");
    return gamma == -1
        ? LIKELIHOOD
        : new Discrepancy("cressie-read " + Checks.plain(gamma), CressieRead.of(gamma));
  }

  /**
   * −2 Σ log(np) over p ∝ exp(η₁z + … + η_q z^q), for one equation: X, Y and Z of Corcoran (2000).
   * It falls towards empirical likelihood as the order q grows.
   *
   * @param order from 1 to 3
   */
  public static Discrepancy exponentialFamily(int order) {
    Checks.between("the order", order, 1, 3);
    return new Discrepancy(
        "exponential family " + order, z -> ExponentialFamily.ratio(z, order), List.of());
  }

  double statistic(Values values) {
    if (values.dimension() > 1) {
      return cressieReadFor("several equations").statistic(values);
    }
    return statistic.applyAsDouble(values);
  }

  /** This discrepancy as a Cressie-Read member, which {@code purpose} needs. */
  CressieRead cressieReadFor(String purpose) {
    if (member == null) {
      throw new InvalidInputException(
          "the discrepancy must be a Cressie-Read member for " + purpose + ", but is " + name);
    }
    return member;
  }

  boolean isLikelihood() {
    return member != null && member.gamma() == -1;
  }

  boolean isMonotone() {
    return !warnings.contains(FALLS_AGAIN);
  }

  List<String> warnings() {
    return warnings;
  }

  /** The name in lower case, as reports print it. */
  @Override
  public String toString() {
    return name;
  }
}
