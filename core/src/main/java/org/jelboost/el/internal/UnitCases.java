package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.Buckets;

/**
 * Some whole units with their cases, and the three passes that make their {@link UnitTerms}. Each
 * pass needs the sums of those before it over all units, and the sums of parts add up.
 *
 * @param areCounts whether every unit is one case, whose weight is its number of copies
 */
@SuppressWarnings("ArrayRecordComponent") // Carriers of sums, which are never compared.
record UnitCases(Contributions cases, Buckets members, boolean areCounts) implements Serializable {
  /** By class, the sum of the weights and of the weighted values. */
  record Totals(double[] weights, double[] values, Contributions outline) implements Serializable {
    Totals plus(Totals other) {
      return new Totals(sum(weights, other.weights), sum(values, other.values), outline);
    }

    /** By class, what the values vary around. */
    double[] centres() {
      return IntStream.range(0, weights.length)
          .mapToDouble(t -> outline.aboutEstimate() ? outline.estimate() : values[t] / weights[t])
          .toArray();
    }
  }

  /** The number of units G, and by class their number, ΣP² and the largest P. */
  record Shares(double count, double[] units, double[] squares, double[] largest)
      implements Serializable {
    Shares plus(Shares other) {
      double[] larger = new double[largest.length];
      Arrays.setAll(larger, t -> Math.max(largest[t], other.largest[t]));
      return new Shares(
          count + other.count, sum(units, other.units), sum(squares, other.squares), larger);
    }

    double[] effective() {
      return Arrays.stream(squares).map(sum -> 1 / sum).toArray();
    }

    double[] omegas() {
      double inverseSum = Arrays.stream(effective()).map(size -> 1 / (size - 1)).sum();
      return Arrays.stream(effective()).map(size -> 1 / (size - 1) / inverseSum).toArray();
    }

    double kappa() {
      return (count - 1) / Math.max(1, count - units.length);
    }
  }

  /** What to do with one class in one unit. */
  private interface Visitor {
    void visit(int unit, int t, double share, double deviation);
  }

  Totals totals() {
    return new Totals(
        cases.sums(i -> 1),
        cases.sums(i -> cases.values()[i]),
        cases.withCases(new double[0], new double[0], new int[0]));
  }

  Shares shares(Totals all) {
    int k = cases.classCount();
    double[] copies = copies();
    Shares own =
        new Shares(Arrays.stream(copies).sum(), new double[k], new double[k], new double[k]);
    visit(
        all,
        (unit, t, share, deviation) -> {
          own.units[t] += copies[unit];
          own.squares[t] += copies[unit] * share * share;
          own.largest[t] = Math.max(own.largest[t], share);
        });
    return own;
  }

  ListedTerms terms(Totals totals, Shares all) {
    double kappa = all.kappa();
    double[] omegas = all.omegas();
    double[] copies = copies();
    double[] offsets = new double[copies.length];
    double[] slopes = new double[copies.length];
    double[] errors = new double[copies.length];
    visit(
        totals,
        (unit, t, share, deviation) -> {
          double d = (1 - all.squares[t]) / (1 - share) * deviation;
          offsets[unit] += kappa * d;
          slopes[unit] += omegas[t] * share;
          errors[unit] += d / Math.sqrt(1 - all.squares[t]);
        });
    int[] units = IntStream.range(0, copies.length).filter(unit -> copies[unit] > 0).toArray();
    return new ListedTerms(
        ArraySample.gather(offsets, units),
        ArraySample.gather(slopes, units),
        ArraySample.gather(copies, units),
        Arrays.stream(units).mapToDouble(u -> copies[u] * errors[u] * errors[u]).sum());
  }

  /** How many times each unit counts: 0 if it has no cases. */
  private double[] copies() {
    double[] copies = new double[members.count()];
    for (int unit = 0; unit < copies.length; unit++) {
      for (int i : members.get(unit)) {
        copies[unit] = areCounts ? cases.weights()[i] : 1;
      }
    }
    return copies;
  }

  private void visit(Totals totals, Visitor visitor) {
    double[] centres = totals.centres();
    double[] shares = new double[centres.length];
    double[] deviations = new double[centres.length];
    for (int unit = 0; unit < members.count(); unit++) {
      int[] own = members.get(unit);
      for (int i : own) {
        int t = cases.classes()[i];
        double share = (areCounts ? 1 : cases.weights()[i]) / totals.weights[t];
        shares[t] += share;
        deviations[t] += share * (cases.values()[i] - centres[t]);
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

  private static double[] sum(double[] one, double[] other) {
    return Matrices.step(one, 1, other);
  }
}
