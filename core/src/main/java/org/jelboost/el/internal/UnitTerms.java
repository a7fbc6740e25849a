package org.jelboost.el.internal;

import java.util.stream.IntStream;
import org.jelboost.el.internal.UnitCases.Shares;
import org.jelboost.el.internal.UnitCases.Totals;
import org.jelboost.internal.Buckets;
import org.jspecify.annotations.Nullable;

/**
 * The estimating function of each unit, which is whatever was sampled independently: a row, a group
 * or a block of time. A unit may hold cases of several classes.
 *
 * <p>Unit u holds the share Pᵤₜ of the weight of class t, so the class has ñₜ = 1/ΣPᵤₜ² effective
 * units. Its term for a hypothesis θ is Σₜ κdᵤₜ + ωₜPᵤₜ(T − θ). Here dᵤₜ is its cases' weighted sum
 * of deviations times (1 − 1/ñₜ)/(1 − Pᵤₜ), ωₜ ∝ 1/(ñₜ − 1) sums to 1, and κ = (G − 1)/(G − k) for
 * G units and k classes. With a row for a unit and equal weights, this is bounded JEL's term.
 */
final class UnitTerms {
  /** The terms for one hypothesis, wherever they lie. */
  interface Source {
    /** The terms where T − θ is {@code gap}, each counting as one of so many repeats. */
    Sample sample(double gap, int repeats);
  }

  /** By class: the number of units, ñ, ω, the largest P, and what the values vary around. */
  final double[] units;

  final double[] effective;
  final double[] omegas;
  final double[] largestShares;
  final double[] centres;

  final double kappa;
  final double estimate;

  /** By class, the least and the greatest value that an unseen case could have. */
  final double[][] phantoms;

  /** The jackknife variance of the estimate. */
  final double variance;

  final ListedTerms.Summary summary;
  final Source source;

  /** The cases of each unit; null if they lie on shards. */
  final @Nullable Buckets members;

  UnitTerms(
      Totals totals,
      Shares shares,
      ListedTerms.Summary summary,
      Source source,
      @Nullable Buckets members) {
    units = shares.units();
    effective = shares.effective();
    omegas = shares.omegas();
    largestShares = shares.largest();
    centres = totals.centres();
    kappa = shares.kappa();
    estimate = totals.outline().estimate();
    phantoms = totals.outline().phantoms();
    variance = summary.variance();
    this.summary = summary;
    this.source = source;
    this.members = members;
  }

  /** The terms of units that all lie in memory. */
  static UnitTerms of(UnitCases all) {
    Totals totals = all.totals();
    Shares shares = all.shares(totals);
    ListedTerms terms = all.terms(totals, shares);
    return new UnitTerms(totals, shares, terms.summary(), terms::sample, all.members());
  }

  /** The index of a class that lies in one unit, or all but does; −1 if there is none. */
  int classInOneUnit() {
    return IntStream.range(0, units.length)
        .filter(t -> !(effective[t] > 1 + 1e-9))
        .findFirst()
        .orElse(-1);
  }
}
