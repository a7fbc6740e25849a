package org.jelboost.el.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jelboost.internal.Buckets;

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
  /** Each unit's term is {@code offset + slope · (T − θ)}, and counts {@code copies} times. */
  final double[] offsets;

  final double[] slopes;
  final double[] copies;

  /** By class: the number of units, ñ, ω, the largest P, and what the values vary around. */
  final double[] units;

  final double[] effective;
  final double[] omegas;
  final double[] largestShares;
  final double[] centres;

  final double kappa;
  final DoubleSummaryStatistics offsetRange;
  final Buckets members;

  /** The jackknife variance of the estimate. */
  final double variance;

  private final Contributions cases;
  private final double[] totals;

  /** What to do with one class in one unit. */
  private interface Visitor {
    void visit(int unit, int t, double share, double deviation);
  }

  /** With {@code areCounts} every unit is one case, and its weight is its number of copies. */
  UnitTerms(Contributions cases, Buckets members, boolean areCounts) {
    int k = cases.classCount();
    this.cases = cases;
    this.members = members;
    totals = cases.sums(i -> 1);
    centres = cases.sums(i -> cases.values()[i]);
    Arrays.setAll(centres, t -> cases.aboutEstimate() ? cases.estimate() : centres[t] / totals[t]);
    copies = new double[members.count()];
    units = new double[k];
    largestShares = new double[k];
    double[] squares = new double[k];
    visit(
        areCounts,
        (unit, t, share, deviation) -> {
          units[t] += copies[unit];
          squares[t] += copies[unit] * share * share;
          largestShares[t] = Math.max(largestShares[t], share);
        });
    effective = Arrays.stream(squares).map(sum -> 1 / sum).toArray();
    double inverseSum = Arrays.stream(effective).map(size -> 1 / (size - 1)).sum();
    omegas = Arrays.stream(effective).map(size -> 1 / (size - 1) / inverseSum).toArray();
    double count = Arrays.stream(copies).sum();
    kappa = (count - 1) / Math.max(1, count - k);

    offsets = new double[copies.length];
    slopes = new double[copies.length];
    double[] errors = new double[copies.length];
    visit(
        areCounts,
        (unit, t, share, deviation) -> {
          double d = (1 - squares[t]) / (1 - share) * deviation;
          offsets[unit] += kappa * d;
          slopes[unit] += omegas[t] * share;
          errors[unit] += d / Math.sqrt(1 - squares[t]);
        });
    offsetRange = Arrays.stream(offsets).summaryStatistics();
    variance =
        IntStream.range(0, errors.length).mapToDouble(u -> copies[u] * errors[u] * errors[u]).sum();
  }

  private void visit(boolean areCounts, Visitor visitor) {
    double[] shares = new double[totals.length];
    double[] deviations = new double[totals.length];
    for (int unit = 0; unit < members.count(); unit++) {
      int[] own = members.get(unit);
      for (int i : own) {
        int t = cases.classes()[i];
        double share = (areCounts ? 1 : cases.weights()[i]) / totals[t];
        shares[t] += share;
        deviations[t] += share * (cases.values()[i] - centres[t]);
        copies[unit] = areCounts ? cases.weights()[i] : 1;
      }
      for (int i : own) {
        int t = cases.classes()[i];
        if (shares[t] > 0) {
          visitor.visit(unit, t, shares[t], deviations[t]);
          shares[t] = 0;
          deviations[t] = 0;
        }
      }
    }
  }

  /** The index of a class that lies in one unit, or all but does; −1 if there is none. */
  int classInOneUnit() {
    return IntStream.range(0, units.length)
        .filter(t -> !(effective[t] > 1 + 1e-9))
        .findFirst()
        .orElse(-1);
  }
}
